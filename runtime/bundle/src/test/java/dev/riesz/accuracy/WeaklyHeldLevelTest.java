package dev.riesz.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems whose level is set by terms that are lost in the rounding of the flow norm. */
class WeaklyHeldLevelTest {
  private static final Riesz RIESZ = Riesz.open();

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  /** The solution 1 + cos(πx/L) has no flux at either end, so only the reaction sets its mean. */
  @ParameterizedTest
  @CsvSource({
    "1000, uniform, 1e-2, 1, 1e-6",
    "1000, uniform, 1e-2, 1e-6, 1e-6",
    "20, halving, 1, 1, 0.02",
    "30, halving, 1, 1e6, 0.02"
  })
  void anInsulatedRodKeepsItsLevel(
      int elements, String grading, double reaction, double length, double limit) {
    String wave = "cos(pi*x/" + length + ")";
    Solution solution =
        solve(
            Case.of("advection-diffusion")
                .with("mesh.box", List.of(List.of(0, length)))
                .with("mesh.elements", List.of(elements))
                .with("mesh.grading", List.of(grading))
                .with("equation.diffusion", length * length)
                .with("equation.reaction", reaction)
                .with("equation.source", reaction + "*(1 + " + wave + ") + pi^2*" + wave)
                .with("equation.exact", "1 + " + wave));

    assertThat(solution.errorL2().orElseThrow()).isLessThan(limit);
  }

  /** Galerkin's method is the best in energy here, and needs no test norm. */
  @ParameterizedTest
  @CsvSource({"1e8, value, 0", "1e10, value, 0", "1e-10, value, 0", "1e8, transfer, 1"})
  void anInclusionOfAnyContrastHasItsLevel(double contrast, String kind, double datum) {
    Case plate =
        plate(
            Map.of(
                "where", "0.25 < x < 0.75 and 0.25 < y < 0.75", "diffusion", contrast, "source", 0),
            kind,
            datum);
    Solution solution = solve(plate);

    assertThat(solution.probe(0.5, 0.5))
        .isCloseTo(solve(plate.with("method", "galerkin")).probe(0.5, 0.5), withinPercentage(0.1));
    assertThat(solution.doubtful()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"1e-5, false", "1e-10, true"})
  void anIslandBehindAnInsulatorIsRightOrDoubted(double insulation, boolean doubted) {
    Case plate =
        plate(
            Map.of(
                "where", "0.25 < max(abs(x - 0.5), abs(y - 0.5)) < 0.375", "diffusion", insulation),
            "value",
            0);
    Solution solution = solve(plate);
    double level = solve(plate.with("method", "galerkin")).probe(0.5, 0.5);

    assertThat(solution.doubtful()).isEqualTo(doubted);
    assertThat(Math.abs(solution.probe(0.5, 0.5) / level - 1) > 0.03).isEqualTo(doubted);
  }

  private static Case plate(Map<String, Object> region, String kind, double datum) {
    return Case.of("advection-diffusion")
        .with("mesh.elements", List.of(16, 16))
        .with("equation", Map.of("diffusion", 1, "source", "exp(3*x)"))
        .with("region", List.of(region))
        .with("boundary", List.of(Map.of("sides", "all", kind, datum)));
  }

  private static Solution solve(Case problem) {
    Solution solution = RIESZ.prepare(problem).solve(Parameters.none());
    assertThat(solution.converged()).isTrue();
    return solution;
  }
}
