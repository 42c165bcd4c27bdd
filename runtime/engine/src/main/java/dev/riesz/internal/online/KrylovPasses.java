package dev.riesz.internal.online;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.api.solver.KrylovRequest;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.Outcome;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.PluginCalls;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;

/** Calls the Krylov solver for one load, and keeps count of its iterations over all calls. */
final class KrylovPasses {
  private final OnlineChoices choices;
  private final Work work;
  private final DoubleStream.Builder history = DoubleStream.builder();
  private int passes;
  private int iterations;
  private int firstPassIterations;
  private Outcome outcome = Outcome.CONVERGED;

  KrylovPasses(OnlineChoices choices, Work work) {
    this.choices = choices;
    this.work = work;
  }

  /** The start plus a correction, for which the solver is to reduce its residual by a factor. */
  double[] correct(Iterate start, InnerSystem inner, double reduction, int mostIterations) {
    double size = Dense.norm(inner.rhs());
    double[] x = start.x().clone();
    if (size > 0 && Double.isFinite(size)) {
      double[] step = new double[x.length];
      KrylovRequest request =
          new KrylovRequest(
              cancellable(inner.operator()),
              inner.preconditioner(),
              Vectors.scaled(inner.rhs(), 1 / size),
              Math.max(reduction, 1e-14),
              Math.min(mostIterations, left()),
              choices.settings(),
              listener(start.residual()));
      KrylovResult result =
          PluginCalls.call(
              choices.solver(), "iterating", () -> choices.solver().solve(request, step));
      outcome = result.outcome();
      iterations += Math.max(0, result.iterations());
      Dense.axpy(size, step, x);
    }
    firstPassIterations = passes++ == 0 ? iterations : firstPassIterations;
    return x;
  }

  /** A direct solve counts as one iteration. */
  void countDirectSolve(double residual) {
    iterations++;
    history.add(residual);
    outcome = Outcome.CONVERGED;
  }

  int left() {
    return choices.maxIterations() - iterations;
  }

  int passes() {
    return passes;
  }

  int iterations() {
    return iterations;
  }

  int firstPassIterations() {
    return firstPassIterations;
  }

  Outcome outcome() {
    return outcome;
  }

  /** May be called once, at the end. */
  double[] history() {
    return history.build().toArray();
  }

  private LinearOperator cancellable(LinearOperator operator) {
    return (x, y) -> {
      work.checkCancelled();
      operator.apply(x, y);
    };
  }

  private DoubleConsumer listener(double start) {
    long goal = hundredthsOfDecades(choices.tolerance());
    return residual -> {
      work.checkCancelled();
      history.add(start * residual);
      long done = Math.max(0, Math.min(goal, hundredthsOfDecades(start * residual)));
      work.progress("Solving", done, goal);
    };
  }

  private static long hundredthsOfDecades(double residual) {
    return Math.round(-100 * Math.log10(residual));
  }
}
