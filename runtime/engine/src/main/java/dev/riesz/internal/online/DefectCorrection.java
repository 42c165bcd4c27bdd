package dev.riesz.internal.online;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.api.solver.KrylovRequest;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.Outcome;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.NormalEquations;
import dev.riesz.internal.system.PluginCalls;
import dev.riesz.internal.system.Vectors;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * One load's solve: calls the Krylov solver on the true defect until that is small, or stops
 * falling.
 */
final class DefectCorrection {
  /** With {@code auto}, the iterations after which a stronger preconditioner takes over. */
  private static final int PATIENCE = 60;

  private static final int MOST_IDLE_PASSES = 3;

  private final OnlineChoices choices;
  private final PointSetup point;
  private final NormalEquations equations;
  private final double[] load;
  private final double loadNorm;
  private final Work work;
  private final DoubleStream.Builder history = DoubleStream.builder();
  private Iterate current;
  private Iterate best;
  private int iterations;
  private int firstPassIterations;
  private int passes;
  private Outcome outcome = Outcome.CONVERGED;
  private PointSetup.@Nullable Inverse inverse;
  private Optional<PointSetup.Compressed> compressed = Optional.empty();

  /** An approximation, and its true relative residual. */
  record Iterate(double[] x, NormalEquations.Defect defect, double residual) {}

  /** How a solve ended. */
  record Result(
      Iterate best,
      boolean converged,
      int iterations,
      int firstPassIterations,
      double[] history,
      Outcome outcome,
      String preconditioner,
      Optional<PointSetup.Compressed> compressed) {}

  DefectCorrection(
      OnlineChoices choices,
      PointSetup point,
      NormalEquations equations,
      double[] load,
      double loadNorm,
      Iterate start,
      Work work) {
    this.choices = choices;
    this.point = point;
    this.equations = equations;
    this.load = load;
    this.loadNorm = loadNorm;
    this.work = work;
    current = start;
    best = start;
  }

  Result run() {
    boolean mayEscalate = choices.preconditioner().equals("auto");
    int idle = 0;
    while (!converged() && iterations < choices.maxIterations() && idle < MOST_IDLE_PASSES) {
      double before = best.residual();
      int left = choices.maxIterations() - iterations;
      pass(mayEscalate ? Math.min(left, PATIENCE) : left);
      idle = best.residual() < 0.5 * before ? 0 : idle + 1;
      if (mayEscalate
          && !converged()
          && iterations < choices.maxIterations()
          && !outcome.solved()
          && best.residual() > 1e-11) {
        mayEscalate = false;
        inverse = point.strongerInverse(work).orElse(inverse);
        current = best;
        idle = 0;
      }
    }
    return new Result(
        best,
        converged(),
        iterations,
        firstPassIterations,
        history.build().toArray(),
        outcome,
        inverse == null ? "none" : inverse.source().key(),
        compressed);
  }

  private boolean converged() {
    return best.residual() <= choices.tolerance();
  }

  private void pass(int budget) {
    work.checkCancelled();
    compressed = point.compressed(work);
    if (inverse == null) {
      inverse = point.inverse(work);
    }
    boolean cold = passes++ == 0 && current.residual() == 1;
    InnerSystem inner =
        compressed.isPresent()
            ? InnerSystem.compressed(
                point.operator,
                compressed.get().h(),
                choices.paperForm(),
                inverse.operators(),
                current.defect(),
                cold)
            : InnerSystem.factored(
                equations, inverse.operators(), current.defect(), choices.solver().needsSymmetry());
    // Later passes aim lower, since a solver's own residual flatters the true one.
    double reduction =
        cold ? choices.tolerance() : Math.min(0.1, 0.3 * choices.tolerance() / current.residual());
    double size = Vectors.norm(inner.rhs());
    double[] step = new double[current.x().length];
    if (size > 0 && Double.isFinite(size)) {
      KrylovResult result = iterate(inner, size, Math.max(reduction, 1e-14), budget, step);
      outcome = result.outcome();
      iterations += Math.max(0, result.iterations());
      firstPassIterations = passes == 1 ? iterations : firstPassIterations;
    }
    double[] x = current.x().clone();
    Dense.axpy(size, step, x);
    NormalEquations.Defect defect = equations.defect(load, x);
    double residual = Vectors.norm(defect.normal()) / loadNorm;
    current =
        Double.isFinite(residual) && Vectors.isFinite(x) ? new Iterate(x, defect, residual) : best;
    best = current.residual() < best.residual() ? current : best;
  }

  private KrylovResult iterate(
      InnerSystem inner, double size, double reduction, int budget, double[] step) {
    double start = current.residual();
    long decades = Math.round(-100 * Math.log10(choices.tolerance()));
    LinearOperator cancellable =
        (x, y) -> {
          work.checkCancelled();
          inner.operator().apply(x, y);
        };
    DoubleConsumer listener =
        residual -> {
          work.checkCancelled();
          history.add(start * residual);
          work.progress(
              "Solving",
              Math.max(0, Math.min(decades, Math.round(-100 * Math.log10(start * residual)))),
              decades);
        };
    KrylovRequest request =
        new KrylovRequest(
            cancellable,
            inner.preconditioner(),
            Vectors.scaled(inner.rhs(), 1 / size),
            reduction,
            budget,
            choices.settings(),
            listener);
    return PluginCalls.call(
        choices.solver(), "iterating", () -> choices.solver().solve(request, step));
  }
}
