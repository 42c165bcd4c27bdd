package dev.riesz.internal.online;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.api.solver.KrylovRequest;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.Outcome;
import dev.riesz.internal.precondition.Preconditioner;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.NormalEquations;
import dev.riesz.internal.system.PluginCalls;
import dev.riesz.internal.system.Vectors;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * One load's solve: calls the Krylov solver on the true defect until that is small, or stops
 * falling. Where BᵀG⁻¹B is badly conditioned a small defect can hide a large error, so the
 * preconditioner then estimates that error, and correction goes on until it is small too.
 */
final class DefectCorrection {
  /** With {@code auto}, the iterations after which a stronger preconditioner takes over. */
  private static final int PATIENCE = 60;

  private static final int MOST_IDLE_PASSES = 3;

  /** The relative error in the coefficients to aim for, as a multiple of the tolerance. */
  private static final double ERROR_PER_RESIDUAL = 500;

  /** A tighter tolerance does not lower the aim, since rounding may not allow it. */
  static final double LEAST_ERROR_AIM = 5e-8;

  /** How far the estimate, which is rough, may end above the aim in a converged answer. */
  private static final double ERROR_SLACK = 180;

  /** What a pass against a hidden error asks of the solver. */
  private static final double REFINEMENT = 1e-4;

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
  private boolean abandonedH;
  private Outcome outcome = Outcome.CONVERGED;
  private PointSetup.@Nullable Inverse inverse;
  private Optional<PointSetup.Compressed> compressed = Optional.empty();

  /** An approximation, and its true relative residual. */
  record Iterate(double[] x, NormalEquations.Defect defect, double residual) {}

  /**
   * How a solve ended.
   *
   * @param hiddenError the estimated relative error of the coefficients, or zero if not estimated
   */
  record Result(
      Iterate best,
      boolean converged,
      double hiddenError,
      int iterations,
      int firstPassIterations,
      double[] history,
      Outcome outcome,
      String preconditioner,
      Optional<PointSetup.Compressed> compressed,
      List<String> warnings) {}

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

  /**
   * Corrects the start.
   *
   * @param doubtStart whether a start that passes is worth a preconditioner, to estimate its error
   */
  Result run(boolean doubtStart) {
    boolean mayEscalate = choices.preconditioner().equals("auto");
    int idle = 0;
    while (!converged() && iterations < choices.maxIterations() && idle < MOST_IDLE_PASSES) {
      double before = best.residual();
      int left = choices.maxIterations() - iterations;
      pass(mayEscalate ? Math.min(left, PATIENCE) : left);
      best = current.residual() < best.residual() ? current : best;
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
      if (idle > 1 && compressed.isPresent() && !abandonedH) {
        abandonedH = true;
        current = best;
        idle = 0;
      }
    }
    boolean estimable =
        converged()
            && loadNorm > 0
            && !choices.preconditioner().equals("none")
            && (inverse != null || (doubtStart && choices.maxIterations() > 0));
    double hiddenError = estimable ? refine(mayEscalate) : 0;
    return new Result(
        best,
        converged() && hiddenError <= ERROR_SLACK * errorAim(),
        hiddenError,
        iterations,
        firstPassIterations,
        history.build().toArray(),
        outcome,
        inverse == null ? "none" : inverse.source().key(),
        compressed,
        warnings());
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (abandonedH) {
      warnings.add(SolveWarnings.ABANDONED_H);
    }
    if (inverse != null && inverse.operators().singular()) {
      warnings.add(SolveWarnings.SINGULAR);
    }
    return warnings;
  }

  private boolean converged() {
    return best.residual() <= choices.tolerance();
  }

  private double errorAim() {
    return Math.max(LEAST_ERROR_AIM, ERROR_PER_RESIDUAL * choices.tolerance());
  }

  /**
   * Lowers the error of an answer whose residual has passed, and returns what is left of it. It
   * applies W exactly, since H is least accurate in the very directions where such an error hides.
   */
  private double refine(boolean mayEscalate) {
    current = best;
    double error = estimatedError(best);
    int idle = 0;
    while (error > errorAim() && iterations < choices.maxIterations() && idle < MOST_IDLE_PASSES) {
      advance(factored(), REFINEMENT, Math.min(choices.maxIterations() - iterations, PATIENCE));
      double reached = estimatedError(current);
      idle = reached < 0.5 * error && current.residual() <= choices.tolerance() ? 0 : idle + 1;
      if (reached < error && current.residual() <= choices.tolerance()) {
        best = current;
        error = reached;
      }
      if (idle > 0 && mayEscalate) {
        mayEscalate = false;
        inverse = point.strongerInverse(work).orElse(inverse);
        current = best;
        error = estimatedError(best);
        idle = 0;
      }
    }
    return error;
  }

  /** The size of the preconditioner's own correction, relative to the coefficients. */
  private double estimatedError(Iterate iterate) {
    InnerSystem inner = InnerSystem.factored(equations, operators(), iterate.defect(), false);
    double[] correction = new double[iterate.x().length];
    inner.preconditioner().apply(inner.rhs(), correction);
    double size = Vectors.norm(correction);
    double error = size == 0 ? 0 : size / Vectors.norm(iterate.x());
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }

  private Preconditioner.Inverse operators() {
    if (inverse == null) {
      inverse = point.inverse(work);
    }
    return inverse.operators();
  }

  private InnerSystem factored() {
    return InnerSystem.factored(
        equations, operators(), current.defect(), choices.solver().needsSymmetry());
  }

  private void pass(int budget) {
    work.checkCancelled();
    compressed = point.compressed(work);
    boolean cold = passes++ == 0 && current.residual() == 1;
    InnerSystem inner =
        compressed.isPresent() && !abandonedH
            ? InnerSystem.compressed(
                point.operator,
                compressed.get().h(),
                choices.paperForm(),
                operators(),
                current.defect(),
                cold)
            : factored();
    // Later passes aim lower, since a solver's own residual flatters the true one.
    double reduction =
        cold ? choices.tolerance() : Math.min(0.1, 0.3 * choices.tolerance() / current.residual());
    advance(inner, reduction, budget);
    firstPassIterations = passes == 1 ? iterations : firstPassIterations;
  }

  private void advance(InnerSystem inner, double reduction, int budget) {
    double size = Vectors.norm(inner.rhs());
    double[] step = new double[current.x().length];
    if (size > 0 && Double.isFinite(size)) {
      KrylovResult result = iterate(inner, size, Math.max(reduction, 1e-14), budget, step);
      outcome = result.outcome();
      iterations += Math.max(0, result.iterations());
    }
    double[] x = current.x().clone();
    Dense.axpy(size, step, x);
    NormalEquations.Defect defect = equations.defect(load, x);
    double residual = Vectors.norm(defect.normal()) / loadNorm;
    current =
        Double.isFinite(residual) && Vectors.isFinite(x) ? new Iterate(x, defect, residual) : best;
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
