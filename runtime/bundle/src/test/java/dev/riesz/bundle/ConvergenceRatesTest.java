package dev.riesz.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.Case;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On smooth solutions the L² error falls at the rate p + 1. */
class ConvergenceRatesTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("riesz.root"), "examples");
  private static final Parameters SMOOTH = Parameters.of("epsilon", 1);
  private static final Riesz RIESZ = Riesz.open();

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  private static void assertRate(Case definition, Parameters mu, int degree, int coarse, int fine) {
    Case spaces = definition.with("trial.degree", degree).with("solver.tolerance", 1e-11);
    double rate =
        Math.log(error(spaces, mu, coarse) / error(spaces, mu, fine))
            / Math.log((double) fine / coarse);
    assertThat(rate).isBetween(degree + 0.85, degree + 1.35);
  }

  private static double error(Case definition, Parameters mu, int elements) {
    Solution solution = RIESZ.prepare(definition.with("mesh.elements", elements)).solve(mu);
    assertThat(solution.converged()).isTrue();
    return solution.errorL2().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void oneDimension(int degree) {
    assertRate(Case.of("advection-1d"), SMOOTH, degree, 8, 16);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void twoDimensions(int degree) {
    assertRate(Case.of("eriksson-johnson"), SMOOTH, degree, 8, 16);
    assertRate(
        Case.of("eriksson-johnson").with("equation.boundary", "strong").with("equation.mode", 2),
        SMOOTH,
        degree,
        12,
        20);
    assertRate(Case.of("helmholtz"), Parameters.of("kappa", 1.3), degree, 8, 16);
  }

  @Test
  void threeDimensions() {
    assertRate(Case.read(EXAMPLES.resolve("03-three-dimensions/case.toml")), SMOOTH, 2, 5, 8);
  }

  @Test
  void movingSource() {
    Case plume = Case.read(EXAMPLES.resolve("02-moving-source/case.toml"));
    assertRate(plume, Parameters.of("epsilon", 0.1).with("centre", 0.4321), 2, 20, 32);
  }

  @Test
  void variableCoefficientsWithFluxesOnPartsOfSides() {
    Case definition =
        Case.of("advection-diffusion")
            .with("parameters.k.min", 1)
            .with("parameters.k.max", 2)
            .with("mesh.box", List.of(List.of(-1, 1), List.of(0, 1)))
            .with("equation.exact", "exp(x)*cos(y)")
            .with("equation.diffusion", "k*(2 + x)")
            .with("equation.wind", List.of("y", "-k"))
            .with("equation.reaction", "1 + x^2")
            .with("equation.source", "exp(x)*((1 + x^2 + y - k)*cos(y) + k*sin(y))")
            .with(
                "boundary",
                List.of(
                    Map.of("sides", List.of("left", "top"), "value", "exp(x)*cos(y)"),
                    Map.of("sides", "top", "where", "x > 0", "flux", "-k*(2 + x)*exp(x)*sin(y)"),
                    Map.of("sides", "right", "flux", "3*k*exp(x)*cos(y)")));
    assertRate(definition, Parameters.of("k", 1.5), 2, 8, 16);
  }
}
