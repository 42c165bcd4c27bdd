package dev.riesz.data;

import static dev.riesz.data.Cases.quantity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Functional;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
  /** Its solution is u = a (1 + x y), which the trial space holds. */
  private static final String POLYNOMIAL =
      """
      parameters.a = { min = 1, max = 5, default = 3 }
      mesh = { box = [[0, 2], [0, 1]], elements = [3, 2] }
      equation = { diffusion = 0.5, wind = [1, 0], source = "a*y" }
      boundary = [
        { sides = ["left", "right", "bottom"], value = "a*(1 + x*y)" },
        { sides = ["top"], flux = "0.5*a*x" },
      ]
      quantity = [
        { name = "point", kind = "value", at = [1.5, 0.2] },
        { name = "total", kind = "integral" },
        { name = "mean", kind = "Mean" },
        { name = "edge", kind = "mean", sides = ["top", "right"] },
        { name = "in", kind = "flux", sides = "left" },
        { name = "out", kind = "flux", sides = ["right"] },
        { name = "lid", kind = "flux", sides = ["top"] },
      ]
      """;

  @Test
  void everyKindHasItsExactValue() {
    Map<String, Double> found = Cases.solve(Cases.of(POLYNOMIAL)).quantities();
    assertThat(found.keySet())
        .containsExactly("point", "total", "mean", "edge", "in", "out", "lid");
    assertThat(found.values().stream().mapToDouble(value -> value / 3).toArray())
        .containsExactly(new double[] {1.3, 3, 1.5, 2, -0.75, 1.75, -1}, within(1e-9));
  }

  @Test
  void allThatAnOutfallReleasesLeavesDownstream() {
    Solution solution = Cases.solve(Cases.named("outfall.toml"));
    assertThat(quantity(solution, "downstream")).isCloseTo(2, withinPercentage(0.1));
    assertThat(quantity(solution, "intake")).isCloseTo(3.95e-4, withinPercentage(1));
  }

  /** The outflow layers are far thinner than an element, so a gradient would miss their flux. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-2, 1e-5})
  void theFluxesBalanceTheSourceAndTheReaction(double diffusion) {
    Case layers =
        Cases.of(
            """
                parameters.a = { min = 0.2, max = 0.8, default = 0.43 }
                mesh.elements = [16, 16]
                equation = { diffusion = %s, wind = ["1 + y", 0.5], reaction = 2, source = "6*x" }
                boundary = [
                  { sides = "left", value = "y < a" },
                  { sides = ["right", "bottom"], value = 0 },
                  { sides = "top", flux = %<s },
                ]
                quantity = [
                  { name = "out", kind = "flux", sides = ["left", "right", "bottom", "top"] },
                  { name = "mass", kind = "integral" },
                ]
                """
                .formatted(diffusion));
    // Galerkin tests with v = 1, so its balance is exact. Optimal test functions only come close.
    assertThat(imbalance(Cases.solve(layers.with("method", "galerkin")))).isLessThan(1e-10);
    Solution optimal = Cases.solve(layers);
    assertThat(imbalance(optimal)).isLessThan(optimal.relativeErrorEstimate().orElseThrow());
  }

  private static double imbalance(Solution solution) {
    return Math.abs((quantity(solution, "out") + 2 * quantity(solution, "mass")) / 3 - 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"weak", "strong"})
  void strongValuesCountInQuantitiesAndProbes(String boundary) {
    Model model =
        Cases.RIESZ.prepare(
            Case.of("eriksson-johnson")
                .with("equation.boundary", boundary)
                .with("mesh.elements", 16)
                .with(
                    "quantity",
                    List.of(
                        Map.of("name", "inlet", "kind", "mean", "sides", "left"),
                        Map.of("name", "in", "kind", "flux", "sides", "left"))));
    Parameters mu = Parameters.of("epsilon", 1);
    Solution solution = model.solve(mu);
    double s = Math.hypot(1, 2 * Math.PI);
    double slope = (1 - s) / 2 + s * Math.exp(-s) / Math.expm1(-s);
    assertThat(quantity(solution, "inlet")).isCloseTo(2 / Math.PI, within(1e-4));
    assertThat(quantity(solution, "in")).isCloseTo((slope - 1) * 2 / Math.PI, withinPercentage(1));
    Functional probe = model.problem().expansion().orElseThrow().valueAt(0.01, 0.4);
    assertThat(probe.at(mu, solution.coefficients()))
        .isCloseTo(solution.probe(0.01, 0.4), within(1e-14));
  }

  @Test
  void anExportKeepsItsQuantities(@TempDir Path folder) {
    Model model = Cases.RIESZ.prepare(Cases.of(POLYNOMIAL));
    List<Path> files = model.export(folder);
    Model exported = Cases.RIESZ.prepare(Case.read(files.get(files.size() - 1)));
    Solution solution = exported.solve(Parameters.of("a", 1.7));
    model
        .solve(Parameters.of("a", 1.7))
        .quantities()
        .forEach(
            (name, value) -> assertThat(quantity(solution, name)).isCloseTo(value, within(1e-9)));
    assertThatThrownBy(
            () -> exported.with(Settings.none().with("bounds.min", 0)).solve(Parameters.none()))
        .hasMessageContaining("Bounds need");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{ kind = \"mean\" }; is missing",
        "{ name = \"q\", kind = \"average\" }; Unknown kind",
        "{ name = \"q\", kind = \"value\", at = [3, 0] }; x = 3 lies outside",
        "{ name = \"q\", kind = \"flux\" }; is missing",
        "{ name = \"q\", kind = \"flux\", sides = \"outlet\" }; Unknown side",
        "{ name = \"q\", kind = \"mean\", at = [0, 0] }; takes only",
        "{ name = \"a\", kind = \"mean\" }; name of a parameter",
        "{ name = \"point\", kind = \"mean\" }; declared twice"
      })
  void aBadQuantityIsRefusedByName(String table, String message) {
    Case bad = Cases.of(POLYNOMIAL.replace("quantity = [", "quantity = [" + table + ","));
    assertThatThrownBy(() -> Cases.solve(bad))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("In quantity entry", message);
  }
}
