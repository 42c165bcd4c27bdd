package dev.riesz.solvers.internal;

import dev.riesz.api.solver.KrylovRequest;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.Outcome;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What every method shares. A method sees only {@code A d = r} for the first guess's residual,
 * scaled to norm 1, so that neither the guess nor the size of the load concerns it. The guess is
 * changed once, at the end, by the best correction that was found.
 */
final class KrylovRun {
  /** A residual this far above the best one has lost the digits that it would need to return. */
  private static final double DIVERGED = 1e8;

  /** A step that gains this much has exhausted the Krylov space. */
  private static final double COLLAPSE = 1e3 * Vectors.EPSILON;

  private final KrylovRequest request;
  private final double startingResidual;
  private final double[] best;
  private double bestResidual = 1;
  private double latestResidual = 1;
  private int iterations;

  private KrylovRun(KrylovRequest request, double startingResidual) {
    this.request = request;
    this.startingResidual = startingResidual;
    best = new double[request.rhs().length];
  }

  /** Settles the trivial cases, and hands the rest to a method, which may overwrite its r. */
  static KrylovResult solve(
      KrylovRequest request, double[] x, BiFunction<KrylovRun, double[], Outcome> method) {
    double load = Vectors.norm(request.rhs());
    double guess = Vectors.norm(x);
    if (load == 0 || !Double.isFinite(guess)) {
      Arrays.fill(x, 0);
      return load == 0
          ? new KrylovResult(Outcome.ZERO_LOAD, 0, 0)
          : new KrylovResult(Outcome.NOT_FINITE, 0, 1);
    }
    double[] r = new double[x.length];
    if (guess > 0) {
      request.operator().apply(x, r);
    }
    Vectors.scaleAndAdd(request.rhs(), -1, r);
    double size = Vectors.norm(r);
    double relative = size / load;
    if (!Double.isFinite(relative)) {
      return new KrylovResult(Outcome.NOT_FINITE, 0, Double.NaN);
    } else if (relative <= request.tolerance()) {
      return new KrylovResult(Outcome.EXACT_GUESS, 0, relative);
    } else if (request.maxIterations() <= 0) {
      return new KrylovResult(Outcome.ITERATION_LIMIT, 0, relative);
    }
    Vectors.divide(r, size);
    KrylovRun run = new KrylovRun(request, relative);
    Outcome outcome = method.apply(run, r);
    Vectors.scaleAndAdd(x, size, run.best);
    if (!Double.isFinite(Vectors.norm(run.best))) {
      return new KrylovResult(Outcome.NOT_FINITE, run.iterations, relative);
    }
    Vectors.copy(run.best, x);
    return new KrylovResult(outcome, run.iterations, relative * run.bestResidual);
  }

  void multiply(double[] x, double[] y) {
    request.operator().apply(x, y);
  }

  void precondition(double[] x, double[] y) {
    request.preconditioner().apply(x, y);
  }

  int iterations() {
    return iterations;
  }

  /** Whether {@link #step} would stop at this residual because it is small. */
  boolean isSmall(double residual) {
    return residual * startingResidual <= request.tolerance() || residual <= Vectors.EPSILON;
  }

  /** Keeps a correction if its residual is the smallest so far. */
  void offer(double[] correction, double residual) {
    if (residual < bestResidual) {
      bestResidual = residual;
      Vectors.copy(correction, best);
    }
  }

  /** Counts an iteration, and gives the reason to stop, or null to go on. */
  @Nullable Outcome step(double residual) {
    if (!Double.isFinite(residual)) {
      return Outcome.NOT_FINITE;
    }
    iterations++;
    request.listener().accept(residual * startingResidual);
    boolean collapsed = residual <= COLLAPSE * latestResidual;
    latestResidual = residual;
    if (isSmall(residual)) {
      // A recurrence goes on falling below rounding error, where the real residual cannot follow.
      boolean reachable =
          residual == 0 || request.tolerance() >= Vectors.EPSILON * startingResidual;
      return !reachable
          ? Outcome.STAGNATED
          : collapsed ? Outcome.LUCKY_BREAKDOWN : Outcome.CONVERGED;
    } else if (residual > DIVERGED * bestResidual) {
      return Outcome.STAGNATED;
    }
    return iterations >= request.maxIterations() ? Outcome.ITERATION_LIMIT : null;
  }

  /** The outcome for a divisor that was found unusable. */
  static Outcome failure(double divisor) {
    return Double.isFinite(divisor) ? Outcome.BREAKDOWN : Outcome.NOT_FINITE;
  }

  /** Whether a divisor is finite, and more than rounding error at the given scale. */
  static boolean isUsable(double divisor, double scale) {
    return Double.isFinite(divisor) && Math.abs(divisor) > Vectors.EPSILON * scale;
  }
}
