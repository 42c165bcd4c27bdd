package dev.riesz.solvers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Settings;
import dev.riesz.api.solver.KrylovRequest;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.KrylovSolver;
import dev.riesz.api.solver.Outcome;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class GmresTest extends BuiltInSolverTests {
  @Override
  protected KrylovSolver plugin() {
    return new Gmres();
  }

  @Test
  void convergesAcrossRestartsInMoreIterations() {
    LinearOperator a = diagonal(i -> 1 + i);
    double[] x = new double[100];
    Settings shortCycles = Settings.none().with("solver.restart", 5);
    KrylovResult restarted =
        plugin()
            .solve(
                new KrylovRequest(
                    a, LinearOperator.IDENTITY, random(100), 1e-10, 5000, shortCycles, r -> {}),
                x);
    assertThat(restarted.outcome()).isEqualTo(Outcome.CONVERGED);
    assertThat(residual(a, random(100), x)).isLessThan(1.01e-10);
    assertThat(restarted.iterations())
        .isGreaterThan(2 * solve(a, random(100), new double[100]).iterations());
  }

  @Test
  void solvesARotationOnWhichTheFirstStepGainsNothing() {
    double[] x = new double[2];
    solve(dense(new DMatrixRMaj(new double[][] {{0, 1}, {-1, 0}})), new double[] {1, 0}, x);
    assertThat(x).containsExactly(new double[] {0, 1}, within(1e-15));
  }
}
