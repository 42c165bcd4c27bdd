package dev.riesz.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every row of reference.csv, which an independent implementation with a direct solver wrote. */
class ReferenceValuesTest {
  private static final Path REFERENCE = Path.of("src/test/resources/reference");
  private static final Riesz RIESZ = Riesz.open();

  private final Map<String, Model> models = new HashMap<>();

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  @TestFactory
  Stream<DynamicTest> solvedDirectly() throws IOException {
    return rows().map(row -> DynamicTest.dynamicTest(name(row), () -> check(row, RIESZ::prepare)));
  }

  @TestFactory
  Stream<DynamicTest> formulaCasesSolvedThroughASavedModel(@TempDir Path folder)
      throws IOException {
    Function<Case, Model> train =
        definition -> {
          Path file = Path.of(folder.toString(), models.size() + ".riesz");
          // H and a full warm start have their own tests, and take most of the training time.
          RIESZ
              .train(
                  definition.with("training.hierarchy", false).with("training.subspace-size", 20))
              .save(file);
          return RIESZ.load(file);
        };
    return rows()
        .filter(row -> row[0].equals("skew-advection.toml") || row[0].equals("double-glazing.toml"))
        .map(row -> DynamicTest.dynamicTest(name(row), () -> check(row, train)));
  }

  private static Stream<String[]> rows() throws IOException {
    Path table = REFERENCE.resolve("reference.csv");
    return Files.readAllLines(table).stream().skip(1).map(line -> line.split(",", -1));
  }

  private static String name(String[] row) {
    return String.join(" ", row[0], row[1], row[2]);
  }

  private void check(String[] row, Function<Case, Model> open) {
    Case definition =
        row[0].endsWith(".toml")
            ? Case.read(REFERENCE.resolve("cases").resolve(row[0]))
            : Case.of(row[0]);
    // The formula cases' values are those of the h1 norm.
    boolean formulas = "advection-diffusion".equals(definition.settings().asMap().get("problem"));
    Case source = formulas ? definition.with("test.norm", "h1") : definition;
    Model model =
        models.computeIfAbsent(row[0] + row[1], key -> open.apply(source.with("method", row[1])));
    Parameters mu = Parameters.none();
    for (String assignment : row[2].split(" ", -1)) {
      String[] parts = assignment.split("=", -1);
      mu = mu.with(parts[0], Double.parseDouble(parts[1]));
    }
    Solution solution = model.solve(mu);

    assertThat(solution.converged()).isTrue();
    assertThat(model.trialSize()).isEqualTo(Integer.parseInt(row[3]));
    assertThat(model.testSize()).isEqualTo(Integer.parseInt(row[4]));
    int dimension = row[0].equals("advection-1d") ? 1 : 2;
    assertThat(solution.probe(Arrays.copyOf(new double[] {0.5, 0.5}, dimension)))
        .isCloseTo(Double.parseDouble(row[5]), within(1e-6));
    assertThat(solution.probe(Arrays.copyOf(new double[] {0.93, 0.27}, dimension)))
        .isCloseTo(Double.parseDouble(row[6]), within(1e-6));
    if (!row[7].isEmpty()) {
      assertThat(solution.errorL2().orElseThrow())
          .isCloseTo(Double.parseDouble(row[7]), withinPercentage(1));
    }
  }
}
