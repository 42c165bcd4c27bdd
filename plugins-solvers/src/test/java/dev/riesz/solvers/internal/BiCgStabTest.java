package dev.riesz.solvers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.solver.KrylovSolver;
import dev.riesz.api.solver.Outcome;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class BiCgStabTest extends BuiltInSolverTests {
  @Override
  protected KrylovSolver plugin() {
    return new BiCgStab();
  }

  @Test
  void restartsWhenTheResidualIsOrthogonalToItsShadow() {
    LinearOperator lower = dense(new DMatrixRMaj(new double[][] {{1, 0, 0}, {1, 2, 0}, {1, 1, 4}}));
    double[] x = new double[3];
    assertThat(solve(lower, new double[] {1, 0, 0}, x).outcome()).matches(Outcome::solved);
    assertThat(x).containsExactly(new double[] {1, -0.5, -0.125}, within(1e-12));
  }
}
