package dev.riesz.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdaptationTest {
  private static final Riesz RIESZ = Riesz.open();
  private static final Case LAYER =
      Case.read(Path.of("src/test/resources/accuracy/layer.toml"))
          .with("mesh.elements", 6)
          .with("parameters.epsilon", Map.of("min", 3e-3, "max", 0.1, "scale", "log"));
  private static final Parameters THIN = Parameters.of("epsilon", 3e-3);

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  @Test
  void refinementBeatsAUniformMeshOfTheSameSizeAndReportsEachRound() {
    List<String> lines = new ArrayList<>();
    Monitor listener =
        new Monitor() {
          @Override
          public void announce(String line) {
            lines.add(line);
          }
        };
    Model model =
        RIESZ.prepare(LAYER.with("adapt.tolerance", 1e-3)).monitoredBy(listener).adaptedTo(THIN);
    Solution adapted = model.solve(THIN);
    Solution uniform =
        RIESZ.prepare(LAYER.with("mesh.elements", (int) Math.sqrt(model.trialSize()))).solve(THIN);

    assertThat(adapted.relativeErrorEstimate().orElseThrow()).isLessThanOrEqualTo(1e-3);
    assertThat(adapted.errorL2().orElseThrow())
        .isLessThan(2e-3)
        .isLessThan(0.1 * uniform.errorL2().orElseThrow());
    assertThat(adapted.warnings()).isEmpty();
    assertThat(lines).hasSizeGreaterThan(2);
    assertThat(lines.get(lines.size() - 1))
        .startsWith("Round %s: %s unknowns".formatted(lines.size(), model.trialSize()));
  }

  @Test
  void theSizeIsNeverPassedAndAMissedToleranceIsWarnedOf() {
    Model model =
        RIESZ
            .prepare(LAYER.with("adapt.tolerance", 1e-7).with("adapt.max-unknowns", 200))
            .adaptedTo(THIN);

    assertThat(model.trialSize()).isBetween(100, 200);
    assertThat(model.solve(THIN).warnings())
        .anySatisfy(line -> assertThat(line).contains("above adapt.tolerance", "max-unknowns"));
  }

  @Test
  void aSavedModelKeepsOneMeshThatSuitsTheWholeRange(@TempDir Path folder) {
    Case source = LAYER.with("adapt.tolerance", 2e-3).with("training.subspace-size", 4);
    RIESZ.train(source).save(folder.resolve("m.riesz"));
    Model model = RIESZ.load(folder.resolve("m.riesz"));
    Model plain = RIESZ.prepare(source);

    assertThat(model.adaptedTo(THIN).trialSize()).isEqualTo(plain.trialSize());
    for (double epsilon : new double[] {3e-3, 7e-3, 0.04, 0.1}) {
      Parameters mu = Parameters.of("epsilon", epsilon);
      assertThat(model.solve(mu).errorL2().orElseThrow()).isLessThan(4e-3);
      assertThat(model.solve(mu).probe(0.99, 0.5))
          .isCloseTo(plain.solve(mu).probe(0.99, 0.5), within(1e-6));
    }
  }

  @Test
  void hemkersLayerHasItsPublishedWidthAndKeepsItsBounds() {
    Solution solution =
        RIESZ
            .prepare(
                Case.read(Path.of("src/test/resources/accuracy/hemker-mesh.toml"))
                    .with("adapt.max-unknowns", 17_000)
                    .with("bounds", Map.of("min", 0, "max", 1)))
            .adaptedTo(Parameters.none())
            .solve(Parameters.none());
    long inLayer =
        IntStream.range(0, 5000)
            .mapToDouble(i -> solution.probe(4, 0.75 + 1e-4 * i))
            .filter(u -> u > 0.1 && u < 0.9)
            .count();

    assertThat(1e-4 * inLayer).isCloseTo(0.0723, withinPercentage(5));
    assertThat(Arrays.stream(solution.coefficients())).allMatch(c -> c >= 0 && c <= 1);
  }

  @Test
  void theTutorialsPipeLosesTheHeatOfBoundaryLayerTheory() {
    Path file = Path.of(System.getProperty("riesz.root"), "examples/12-heated-pipe/pipe.toml");
    Solution solution =
        RIESZ
            .prepare(Case.read(file).with("adapt.max-unknowns", 5500))
            .adaptedTo(Parameters.none())
            .solve(Parameters.none());

    assertThat(solution.quantities().get("heat"))
        .isCloseTo(-8 * Math.sqrt(1e-3 / Math.PI), withinPercentage(2));
  }

  @Test
  void galerkinGetsTheSameMesh() {
    Case source = LAYER.with("adapt.max-unknowns", 200);
    Model galerkin = RIESZ.prepare(source.with("method", "galerkin")).adaptedTo(THIN);

    assertThat(galerkin.testSize())
        .isEqualTo(galerkin.trialSize())
        .isEqualTo(RIESZ.prepare(source).adaptedTo(THIN).trialSize());
  }

  @Test
  void matricesAreRefusedWithTheReason(@TempDir Path folder) {
    RIESZ.prepare(LAYER).export(folder);
    Model model = RIESZ.prepare(RIESZ.caseOf(folder.toString()).with("adapt.tolerance", 0.01));

    assertThatThrownBy(() -> model.solve(THIN))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no mesh to refine");
  }
}
