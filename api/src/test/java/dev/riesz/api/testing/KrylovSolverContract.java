package dev.riesz.api.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.solver.KrylovRequest;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.KrylovSolver;
import dev.riesz.api.solver.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;

/** The tests that every {@link KrylovSolver} should pass, on small tridiagonal systems. */
public abstract class KrylovSolverContract extends PluginContract<KrylovSolver> {
  private static final int SIZE = 60;
  private static final double TOLERANCE = 1e-10;
  private static final int ITERATIONS = 2000;

  private final double[] truth = new Random(1).doubles(SIZE, -1, 1).toArray();

  protected KrylovSolverContract() {
    super(KrylovSolver.class);
  }

  @Test
  public void solvesAndLeavesTheLoadAlone() {
    double[] b = times(matrix(0), truth);
    double[] x = new double[SIZE];
    KrylovResult result = plugin().solve(request(matrix(0), b), x);
    assertSolved(result, x);
    assertThat(result.residual()).as("the reported residual").isBetween(0.0, TOLERANCE);
    assertThat(b).as("the right-hand side").containsExactly(times(matrix(0), truth));
  }

  @Test
  public void solvesAsUnsymmetricASystemAsItClaimsTo() {
    LinearOperator a = matrix(plugin().needsSymmetry() ? 1e-7 : 0.5);
    double[] x = new double[SIZE];
    assertSolved(plugin().solve(request(a, times(a, truth)), x), x);
  }

  @Test
  public void improvesAFirstGuess() {
    double[] x = new Random(2).doubles(SIZE).toArray();
    assertSolved(plugin().solve(request(matrix(0), times(matrix(0), truth)), x), x);
  }

  @Test
  public void usesThePreconditioner() {
    LinearOperator a = (x, y) -> Arrays.setAll(y, i -> x[i] * (i + 1) * (i + 1));
    LinearOperator inverse = (x, y) -> Arrays.setAll(y, i -> x[i] / (i + 1) / (i + 1));
    double[] x = new double[SIZE];
    KrylovRequest request =
        new KrylovRequest(a, inverse, times(a, truth), TOLERANCE, 3, settings(), residual -> {});
    assertSolved(plugin().solve(request, x), x);
  }

  @Test
  public void measuresTheResidualRelativeToTheLoad() {
    for (double scale : new double[] {1e-30, 1e30}) {
      double[] b = Arrays.stream(times(matrix(0), truth)).map(entry -> entry * scale).toArray();
      double[] x = new double[SIZE];
      KrylovResult result = plugin().solve(request(matrix(0), b), x);
      assertSolved(result, Arrays.stream(x).map(entry -> entry / scale).toArray());
    }
  }

  @Test
  public void answersAZeroLoadWithZero() {
    double[] x = truth.clone();
    KrylovResult result = plugin().solve(request(matrix(0), new double[SIZE]), x);
    assertThat(result.outcome()).isEqualTo(Outcome.ZERO_LOAD);
    assertThat(x).containsOnly(0.0);
  }

  @Test
  public void keepsAnExactFirstGuess() {
    double[] x = truth.clone();
    KrylovResult result = plugin().solve(request(matrix(0), times(matrix(0), truth)), x);
    assertThat(result.outcome()).isEqualTo(Outcome.EXACT_GUESS);
    assertThat(result.iterations()).isZero();
    assertThat(x).containsExactly(truth);
  }

  @Test
  public void survivesAKrylovSpaceThatClosesAtOnce() {
    double[] x = new double[SIZE];
    assertSolved(plugin().solve(request(LinearOperator.IDENTITY, truth.clone()), x), x);
  }

  @Test
  public void stopsAtTheLimitAndReportsEachIteration() {
    List<Double> heard = new ArrayList<>();
    KrylovResult result =
        plugin().solve(request(matrix(0), truth, 3, heard::add), new double[SIZE]);
    assertThat(result.outcome()).isEqualTo(Outcome.ITERATION_LIMIT);
    assertThat(result.iterations()).isEqualTo(3);
    assertThat(heard).as("the residuals that the listener heard").hasSize(3);
  }

  @Test
  public void letsTheListenerCancel() {
    DoubleConsumer cancel =
        residual -> {
          throw new CancellationException();
        };
    assertThatThrownBy(() -> plugin().solve(request(matrix(0), truth, 9, cancel), new double[SIZE]))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  public void reportsNaNAndLeavesTheAnswerFinite() {
    for (int sound = 0; sound < 5; sound++) {
      AtomicInteger left = new AtomicInteger(sound);
      LinearOperator failing =
          (x, y) -> {
            matrix(0).apply(x, y);
            y[7] = left.getAndDecrement() > 0 ? y[7] : Double.NaN;
          };
      double[] x = new double[SIZE];
      assertThat(plugin().solve(request(failing, truth), x).outcome())
          .isEqualTo(Outcome.NOT_FINITE);
      assertThat(isFinite(x)).as("x is finite after a NaN in product %s", sound + 1).isTrue();
    }
  }

  @Test
  public void doesNotClaimToSolveASystemWithoutASolution() {
    LinearOperator singular = (x, y) -> Arrays.setAll(y, i -> i % 4 * x[i]);
    double[] x = new double[SIZE];
    assertThat(plugin().solve(request(singular, truth), x).outcome())
        .matches(outcome -> !outcome.solved(), "a failure");
    assertThat(isFinite(x)).as("x is finite").isTrue();
  }

  @Test
  public void servesSeveralThreads() throws Exception {
    KrylovSolver solver = plugin();
    assertThreadSafe(
        8,
        seed -> {
          double[] x = new double[SIZE];
          solver.solve(request(matrix(0), new Random(seed).doubles(SIZE).toArray()), x);
          return x;
        });
  }

  private void assertSolved(KrylovResult result, double[] x) {
    assertThat(result.outcome()).matches(Outcome::solved, "a success");
    assertThat(x).as("the solution").containsExactly(truth, within(1e-6));
  }

  private KrylovRequest request(LinearOperator a, double[] b) {
    return request(a, b, ITERATIONS, residual -> {});
  }

  private KrylovRequest request(LinearOperator a, double[] b, int limit, DoubleConsumer listener) {
    return new KrylovRequest(a, LinearOperator.IDENTITY, b, TOLERANCE, limit, settings(), listener);
  }

  /** Diffusion and reaction, with a wind that makes it unsymmetric. */
  private static LinearOperator matrix(double wind) {
    return (x, y) -> {
      for (int i = 0; i < SIZE; i++) {
        y[i] = 2.5 * x[i];
        y[i] -= i > 0 ? (1 + wind) * x[i - 1] : 0;
        y[i] -= i < SIZE - 1 ? (1 - wind) * x[i + 1] : 0;
      }
    };
  }

  private static double[] times(LinearOperator a, double[] x) {
    double[] y = new double[SIZE];
    a.apply(x, y);
    return y;
  }
}
