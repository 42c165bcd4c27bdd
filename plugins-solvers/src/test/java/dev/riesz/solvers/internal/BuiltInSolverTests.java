package dev.riesz.solvers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.solver.KrylovRequest;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.Outcome;
import dev.riesz.api.testing.KrylovSolverContract;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;

/** What the built-in solvers promise beyond the contract. */
abstract class BuiltInSolverTests extends KrylovSolverContract {
  KrylovResult solve(LinearOperator a, LinearOperator m, double[] b, double tolerance, double[] x) {
    return plugin().solve(new KrylovRequest(a, m, b, tolerance, 20_000, settings(), r -> {}), x);
  }

  KrylovResult solve(LinearOperator a, double[] b, double[] x) {
    return solve(a, LinearOperator.IDENTITY, b, 1e-10, x);
  }

  static LinearOperator diagonal(IntToDoubleFunction entry) {
    return (x, y) -> Arrays.setAll(y, i -> entry.applyAsDouble(i) * x[i]);
  }

  static LinearOperator dense(DMatrixRMaj a) {
    return (x, y) ->
        CommonOps_DDRM.mult(a, DMatrixRMaj.wrap(x.length, 1, x), DMatrixRMaj.wrap(y.length, 1, y));
  }

  static double[] random(int size) {
    return new Random(size).doubles(size, -1, 1).toArray();
  }

  static double residual(LinearOperator a, double[] b, double[] x) {
    double[] r = new double[b.length];
    a.apply(x, r);
    Vectors.addScaled(-1, b, r);
    return Vectors.norm(r) / Vectors.norm(b);
  }

  @Test
  void agreesWithADirectSolveOnRandomSystems() {
    Random random = new Random(1);
    for (int n = 1; n <= 40; n++) {
      DMatrixRMaj a = RandomMatrices_DDRM.symmetricPosDef(n, random);
      CommonOps_DDRM.addEquals(a, 1e-6, RandomMatrices_DDRM.rectangle(n, n, random));
      DMatrixRMaj direct = new DMatrixRMaj(n, 1);
      CommonOps_DDRM.solve(a, DMatrixRMaj.wrap(n, 1, random(n)), direct);
      double[] x = new double[n];
      assertThat(solve(dense(a), random(n), x).outcome()).matches(Outcome::solved);
      assertThat(x).containsExactly(direct.data, within(1e-8));
    }
  }

  @Test
  void namesALuckyBreakdown() {
    KrylovResult result = solve(diagonal(i -> 1 + i % 3), random(30), new double[30]);
    assertThat(result.outcome()).isEqualTo(Outcome.LUCKY_BREAKDOWN);
    assertThat(result.iterations()).isEqualTo(3);
  }

  @Test
  void namesABreakdown() {
    double[] x = new double[5];
    assertThat(solve(diagonal(i -> 0), random(5), x).outcome()).isEqualTo(Outcome.BREAKDOWN);
    assertThat(x).containsOnly(0.0);
  }

  @Test
  void noticesStagnationSoon() {
    int n = 2000;
    LinearOperator shift = (x, y) -> Arrays.setAll(y, i -> x[(i + 1) % n] + 0.3 * x[i]);
    double[] x = new double[n];
    // The shift carries this decaying load out of its support, so soon nothing more is gained.
    double[] b = new double[n];
    Arrays.setAll(b, i -> i < 20 ? Math.pow(0.5, i) * (2 + Math.sin(i)) : 0);
    KrylovResult result = solve(shift, b, x);
    assertThat(result.outcome()).isEqualTo(Outcome.STAGNATED);
    assertThat(result.iterations()).isLessThan(250);
    assertThat(result.residual()).isCloseTo(residual(shift, b, x), within(1e-6));
  }

  @Test
  void doesNotClaimAToleranceBelowRounding() {
    LinearOperator a = diagonal(i -> 1 + 0.01 * i);
    double[] x = new double[200];
    assertThat(solve(a, LinearOperator.IDENTITY, random(200), 1e-30, x).outcome())
        .isEqualTo(Outcome.STAGNATED);
    assertThat(residual(a, random(200), x)).isLessThan(1e-14);
  }

  @Test
  void refusesALoadGuessOrPreconditionerThatIsNotFinite() {
    double[] bad = {1, Double.POSITIVE_INFINITY};
    LinearOperator a = diagonal(i -> 1 + i);
    double[] x = new double[2];
    assertThat(solve(a, bad, x).outcome()).isEqualTo(Outcome.NOT_FINITE);
    assertThat(solve(a, diagonal(i -> Double.NaN), random(2), 1e-10, x).outcome())
        .isEqualTo(Outcome.NOT_FINITE);
    assertThat(solve(a, random(2), bad).outcome()).isEqualTo(Outcome.NOT_FINITE);
    assertThat(bad).containsExactly(x).containsOnly(0.0);
  }

  @Test
  void takesTheSameStepsAtAnyScale() {
    KrylovResult plain = solve(diagonal(i -> 1 + 0.1 * i), random(100), new double[100]);
    assertThat(plain.outcome()).isEqualTo(Outcome.CONVERGED);
    for (int power : new int[] {-600, 600}) {
      double[] b = Arrays.stream(random(100)).map(entry -> Math.scalb(entry, power)).toArray();
      LinearOperator a = diagonal(i -> Math.scalb(1 + 0.1 * i, power / 2));
      double[] x = new double[100];
      assertThat(solve(a, b, x).iterations()).isEqualTo(plain.iterations());
      assertThat(residual(a, b, x)).isLessThan(1.01e-10);
    }
  }

  @Test
  void wastesNoProductOnAnIllConditionedSystemWithAGoodPreconditioner() {
    int n = 50;
    DMatrixRMaj q = RandomMatrices_DDRM.orthogonal(n, n, new Random(1));
    LinearOperator a = dense(withSpectrum(q, i -> Math.pow(1e-11, i / (n - 1.0))));
    LinearOperator m =
        dense(withSpectrum(q, i -> (1 + 1e-3 * (i % 7)) * Math.pow(1e11, i / (n - 1.0))));
    double[] b = new double[n];
    a.apply(random(n), b);
    int[] calls = new int[2];
    double[] x = new double[n];
    KrylovResult result =
        solve(
            (in, out) -> {
              calls[0]++;
              a.apply(in, out);
            },
            (in, out) -> {
              calls[1]++;
              m.apply(in, out);
            },
            b,
            1e-10,
            x);
    assertThat(result.outcome()).matches(Outcome::solved);
    assertThat(residual(a, b, x)).isLessThan(1e-10);
    assertThat(calls[0]).isEqualTo(calls[1]).isLessThanOrEqualTo(5);
  }

  private static DMatrixRMaj withSpectrum(DMatrixRMaj q, IntToDoubleFunction eigenvalue) {
    DMatrixRMaj scaled = q.copy();
    CommonOps_DDRM.multCols(
        scaled, IntStream.range(0, q.numCols).mapToDouble(eigenvalue).toArray());
    return CommonOps_DDRM.multTransB(scaled, q, null);
  }
}
