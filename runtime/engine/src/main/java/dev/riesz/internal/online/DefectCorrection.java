package dev.riesz.internal.online;

import dev.riesz.api.Work;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.linalg.internal.factor.RefinedSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One load's solve: corrects an approximation from its true defect until {@link Convergence} holds,
 * or nothing more is gained. {@link ErrorCheck} supplies the error, and {@link Escalation} the
 * means.
 */
final class DefectCorrection {
  private static final int MOST_IDLE_PASSES = 3;

  /** The reduction that a pass asks of the solver when only the error is too large. */
  private static final double AGAINST_ERROR = 1e-4;

  /** A residual that stalls below this is rounding, which stronger means do not cure. */
  private static final double NEAR_ROUNDING = 1e-11;

  private final Convergence convergence;
  private final PointSetup point;
  private final LoadEquations equations;
  private final Escalation means;
  private final KrylovPasses solver;
  private final Work work;
  private Judged best;
  private boolean solvedDirectly;

  DefectCorrection(
      OnlineChoices choices, PointSetup point, LoadEquations equations, Iterate start, Work work) {
    this.point = point;
    this.equations = equations;
    this.work = work;
    convergence = new Convergence(choices.tolerance());
    means = new Escalation(choices, point, work);
    solver = new KrylovPasses(choices, work);
    best = Judged.of(start, false, ErrorCheck.Finding.UNCHECKED);
  }

  Attempt run() {
    best = judge(best.iterate(), false);
    if (unfinished()) {
      double start = best.residual();
      boolean directOnly = means.allowsDirectSolve() && !means.throughH() && needsDirectCheck();
      if (!directOnly) {
        iterate();
      }
      // A solver that gains nothing on a sound system is at fault, and that must not be hidden.
      boolean solverWorks =
          best.residual() < start || convergence.residualIsSettled(best.evidence());
      if (unfinished()
          && means.allowsDirectSolve()
          && (needsDirectCheck() || (solverWorks && strongerMeansMayHelp()))) {
        point.refined(work).ifPresent(this::solveDirectly);
      }
      if (unfinished() && best.reference().isEmpty() && needsDirectCheck()) {
        best =
            Judged.of(best.iterate(), best.evidence().atRoundingFloor(), examine(best.iterate()));
      }
    }
    return new Attempt(
        best,
        solver.iterations(),
        solver.firstPassIterations(),
        solver.history(),
        solver.outcome(),
        solvedDirectly ? "direct" : means.preconditioner(),
        means.compressed(),
        warnings());
  }

  private boolean unfinished() {
    return !convergence.holds(best.evidence()) && solver.left() > 0;
  }

  private boolean needsDirectCheck() {
    return point.errorCheck(work) instanceof ErrorCheck.ByDirectSolve;
  }

  private void iterate() {
    Judged current = best;
    int idle = 0;
    while (unfinished() && idle < MOST_IDLE_PASSES) {
      current = pass(current);
      idle = improves(current, 0.5) ? 0 : idle + 1;
      best = improves(current, 1) ? current : best;
      if (unfinished() && escalate(idle)) {
        current = best;
        idle = 0;
      } else if (idle > 0 && best.evidence().atRoundingFloor() && !strongerMeansMayHelp()) {
        return;
      }
    }
  }

  /** Returns whether the means changed. */
  private boolean escalate(int idlePasses) {
    boolean settled = convergence.residualIsSettled(best.evidence());
    boolean slow = settled ? idlePasses > 0 : !solver.outcome().solved();
    return (slow && strongerMeansMayHelp() && means.strengthen())
        || (!settled && idlePasses > 1 && means.giveUpOnH());
  }

  private boolean strongerMeansMayHelp() {
    return convergence.residualIsSettled(best.evidence())
        ? best.error() > convergence.errorLimit()
        : best.residual() > NEAR_ROUNDING;
  }

  private Judged pass(Judged from) {
    work.checkCancelled();
    boolean first = solver.passes() == 0 && from.residual() == 1 && equations.trialLoad.length == 0;
    // H is least accurate in the very directions in which an error hides from the residual.
    boolean againstError = convergence.residualIsSettled(best.evidence());
    double tolerance = convergence.tolerance();
    // Later passes aim lower, since a solver's own residual flatters the true one.
    double reduction =
        againstError
            ? AGAINST_ERROR
            : first ? tolerance : Math.min(0.1, 0.3 * tolerance / from.residual());
    InnerSystem inner = means.system(equations, from.iterate(), againstError, first);
    Iterate next = equations.at(solver.correct(from.iterate(), inner, reduction, means.patience()));
    return Double.isFinite(next.residual()) && Vectors.isFinite(next.x())
        ? judge(next, true)
        : best;
  }

  /** The error is worth estimating only once the residual is settled. */
  private Judged judge(Iterate iterate, boolean corrected) {
    boolean small = iterate.residual() <= convergence.tolerance();
    boolean atFloor = !small && corrected && equations.isAtRoundingFloor(iterate);
    return Judged.of(
        iterate, atFloor, small || atFloor ? examine(iterate) : ErrorCheck.Finding.UNCHECKED);
  }

  private ErrorCheck.Finding examine(Iterate iterate) {
    return point.errorCheck(work).examine(equations, iterate, convergence.tolerance(), work);
  }

  /** Whether a candidate beats the best by a factor: in its error, or else in its residual. */
  private boolean improves(Judged candidate, double factor) {
    return convergence.holds(candidate.evidence())
        || (Double.isFinite(Math.min(candidate.error(), best.error()))
            ? candidate.error() < factor * best.error()
            : candidate.residual() < factor * best.residual());
  }

  private void solveDirectly(RefinedSolver direct) {
    RefinedSolver.Answer answer =
        best.reference()
            .orElseGet(
                () ->
                    direct.solve(
                        equations.load,
                        equations.trialLoad,
                        best.iterate().x(),
                        convergence.tolerance(),
                        work));
    Iterate iterate = equations.at(answer.x());
    if (!Vectors.isFinite(answer.x()) || !Double.isFinite(iterate.residual())) {
      return;
    }
    solver.countDirectSolve(iterate.residual());
    solvedDirectly = true;
    // Refinement ends at the solution rounded to double precision, so no residual is lower.
    best =
        Judged.of(
            answer.solvable() ? iterate : best.iterate(),
            answer.solvable(),
            ErrorCheck.Finding.of(answer, direct.singular()));
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (means.gaveUpOnH()) {
      warnings.add(SolveWarnings.ABANDONED_H);
    }
    Optional<RefinedSolver.Answer> reference =
        best.reference().filter(RefinedSolver.Answer::solvable);
    if (reference.isPresent() && point.refined(work).orElseThrow().singular()) {
      warnings.add(SolveWarnings.NOT_UNIQUE);
    } else {
      reference.flatMap(SolveWarnings::sensitive).ifPresent(warnings::add);
    }
    return warnings;
  }
}
