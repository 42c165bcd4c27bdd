package dev.riesz.data;

import static dev.riesz.data.Cases.quantity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Range;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Case files on Gmsh meshes. */
class MeshCaseTest {
  private static final String ANNULUS = Meshes.named("annulus.msh");

  @TempDir Path folder;

  static Stream<String> triangleRows() throws IOException {
    return Files.readAllLines(Cases.path("../accuracy/expected.csv")).stream()
        .filter(line -> line.contains(",square.msh,"));
  }

  @ParameterizedTest
  @MethodSource("triangleRows")
  void everyErrorOnTrianglesIsWithinItsLimit(String row) {
    String[] cells = row.split(",", -1);
    Path typed = Path.of("").toAbsolutePath().relativize(Path.of(Meshes.named(cells[1])));
    Solution solution =
        Cases.RIESZ
            .prepare(
                Case.read(Cases.path("../accuracy/" + cells[0]))
                    .with(Case.parseSetting("mesh.file=" + typed)))
            .solve(
                cells[2].isEmpty()
                    ? Parameters.none()
                    : Parameters.of("epsilon", Double.parseDouble(cells[2])));
    assertThat(solution.converged()).isTrue();
    assertThat(solution.errorL2().orElseThrow()).isLessThan(Double.parseDouble(cells[8]));
  }

  /** Where the wind enters a circle moves with its angle. The solution is constant along it. */
  @ParameterizedTest
  @ValueSource(ints = {1024, 40})
  void aWindMayTurnAroundACurvedBoundary(int mostTerms) {
    Model model =
        Cases.RIESZ.prepare(
            Cases.of(
                    """
                    parameters.a = { min = 0.2, max = 0.5 }
                    equation = { diffusion = 0, wind = ["cos(a)", "sin(a)"], exact = "%s" }
                    boundary = [{ sides = "all", value = "%<s" }]
                    """
                        .formatted(
                            mostTerms > 100
                                ? "y*cos(a) - x*sin(a)"
                                : "abs(y*cos(a) - x*sin(a) - 2*a)"))
                .with("mesh.file", ANNULUS)
                .with("interpolation.max-terms", mostTerms));
    assertThat(model.problem().load().affine().isPresent()).isEqualTo(mostTerms > 100);
    for (double a : new double[] {0.2345, 0.47}) {
      assertThat(model.solve(Parameters.of("a", a)).errorL2().orElseThrow())
          .isLessThan(mostTerms > 100 ? 1e-5 : 0.01);
    }
  }

  /** Between the circles, u = A + B log r. */
  @Test
  void heatCrossesACurvedWall() {
    Solution solution =
        Cases.solve(
            Cases.of(
                    """
                    equation.diffusion = 3
                    boundary = [{ sides = "inner", value = 5 }, { sides = "outer", transfer = 2, ambient = 1 }]
                    quantity = [
                      { name = "in", kind = "flux", sides = "inner" },
                      { name = "out", kind = "flux", sides = "outer" },
                      { name = "skin", kind = "value", at = [0, 1.99] },
                    ]
                    """)
                .with("mesh.file", ANNULUS));
    double heat = 2 * Math.PI * 4 / (Math.log(2) / 3 + 1 / 4.0);
    assertThat(quantity(solution, "out")).isCloseTo(heat, withinPercentage(0.05));
    assertThat(quantity(solution, "in")).isCloseTo(-heat, withinPercentage(0.2));
    assertThat(quantity(solution, "skin"))
        .isCloseTo(5 - heat * Math.log(1.99) / (6 * Math.PI), withinPercentage(0.05));
  }

  @ParameterizedTest
  @CsvSource({"2, true, 6, 1e-3", "2, false, 6, 1", "3, true, 2, 1e3"})
  void narrowAndPointSourcesDeliverTheirMass(int dimension, boolean simplices, int n, double unit) {
    Random random = new Random(dimension);
    double w = unit / n / 50;
    List<Double> centre = random.doubles(dimension, 0.1 * unit, 0.9 * unit).boxed().toList();
    String squared =
        IntStream.range(0, dimension)
            .mapToObj(d -> "(%s - %s)^2".formatted("xyz".charAt(d), centre.get(d)))
            .collect(Collectors.joining(" + "));
    Case spill =
        Case.of("advection-diffusion")
            .with("mesh.file", Meshes.cube(folder, dimension, simplices, n, unit))
            .with("method", "galerkin")
            .with("equation", Map.of("diffusion", unit * unit, "reaction", 1))
            .with(
                "equation.source",
                "exp(-(%s)/%s^2)/(%<s*sqrt(pi))^%s".formatted(squared, w, dimension))
            .with("point-source", List.of(Map.of("at", centre, "rate", 2)))
            .with("quantity", List.of(Map.of("name", "mass", "kind", "integral")));
    assertThat(quantity(Cases.solve(spill), "mass")).isCloseTo(3, within(2e-3));
  }

  @ParameterizedTest
  @CsvSource({"2, 8", "3, 3"})
  void aFrontStaysInsideItsBoundsAndKeepsItsIntegral(int dimension, int n) {
    Model model =
        Cases.RIESZ.prepare(
            Cases.of(
                    """
                    equation.diffusion = 0
                    boundary = [{ sides = "left", value = "1 - y/2" }, { sides = "bottom", value = 0 }]
                    quantity = [{ name = "mass", kind = "integral" }]
                    """)
                .with("equation.wind", List.of(1, 0.6, 0).subList(0, dimension))
                .with("mesh.file", Meshes.cube(folder, dimension, true, n, 1)));
    Solution free = model.solve(Parameters.none());
    assertThat(free.notes()).anyMatch(note -> note.contains("bounds.min = 0 and bounds.max = 1 "));
    Solution bounded =
        model.with(Settings.of(Map.of("bounds.min", 0, "bounds.max", 1))).solve(Parameters.none());
    double[] values =
        model
            .problem()
            .evaluator()
            .orElseThrow()
            .tessellation()
            .sample(bounded.field().orElseThrow());
    assertThat(Range.of(values).min()).isGreaterThan(-1e-14);
    assertThat(Range.of(values).max()).isLessThan(1 + 1e-14);
    assertThat(quantity(bounded, "mass")).isCloseTo(quantity(free, "mass"), withinPercentage(1e-9));
  }
}
