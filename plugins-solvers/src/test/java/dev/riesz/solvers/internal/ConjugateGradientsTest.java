package dev.riesz.solvers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.KrylovSolver;
import dev.riesz.api.solver.Outcome;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConjugateGradientsTest extends BuiltInSolverTests {
  @Override
  protected KrylovSolver plugin() {
    return new ConjugateGradients();
  }

  /** The residual of this Laplacian stays above its first value for nearly 3,000 iterations. */
  @Test
  void isPatientWhileTheResidualIsHigh() {
    int n = 6000;
    LinearOperator laplacian =
        (x, y) -> {
          for (int i = 0; i < n; i++) {
            y[i] = 2 * x[i] - (i > 0 ? x[i - 1] : 0) - (i < n - 1 ? x[i + 1] : 0);
          }
        };
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    double[] x = new double[n];
    KrylovResult result = solve(laplacian, ones, x);
    assertThat(result.outcome()).matches(Outcome::solved);
    assertThat(result.iterations()).isGreaterThanOrEqualTo(3000);
    assertThat(x[n / 2 - 1]).isCloseTo(n / 4.0 * (n / 2.0 + 1), withinPercentage(1e-6));
  }

  @Test
  void isPatientWithAnErraticResidualOnANearlySymmetricSystem() {
    int n = 400;
    double[] spectrum =
        IntStream.range(0, n).mapToDouble(i -> Math.pow(1e-6, i / (n - 1.0))).toArray();
    LinearOperator a =
        (x, y) -> Arrays.setAll(y, i -> spectrum[i] * (x[i] + 1e-9 * x[(i + 1) % n]));
    double[] x = new double[n];
    KrylovResult result = solve(a, random(n), x);
    assertThat(result.outcome()).isEqualTo(Outcome.CONVERGED);
    assertThat(result.iterations()).isGreaterThan(3000);
    assertThat(residual(a, random(n), x)).isLessThan(2e-10);
  }
}
