package dev.riesz.internal;

import dev.riesz.Setup;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Problem;
import dev.riesz.internal.accuracy.Assessor;
import dev.riesz.internal.bounds.Bounds;
import dev.riesz.internal.bounds.ReportedSolution;
import dev.riesz.internal.gradient.ReducedTangents;
import dev.riesz.internal.gradient.Tangents;
import dev.riesz.internal.online.BoundaryPart;
import dev.riesz.internal.online.Convergence;
import dev.riesz.internal.online.OnlineSolver;
import dev.riesz.internal.online.PointSolver;
import dev.riesz.internal.online.ReducedSolver;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Lazy;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Solves in one parameter cell, and turns each answer into the solution that users see. */
record CellSolver(
    Optional<ReducedSolver> reduced,
    Lazy<OnlineSolver> solver,
    Optional<Assessor> assessor,
    CheckedSystem system,
    Optional<Bounds> bounds,
    boolean boundaryValues,
    boolean gradients,
    Convergence convergence) {
  Solution solve(Parameters mu, Work work) {
    return gradients
        ? reducedWithGradients(mu, work)
            .orElseGet(() -> differentiated(solver.get(work).at(mu, work), work))
        : assessed(checked(mu, work), true, work);
  }

  /** Bounds act on the whole vector, so their gradients are left to the mesh. */
  private Optional<Solution> reducedWithGradients(Parameters mu, Work work) {
    return reduced
        .filter(unused -> bounds.isEmpty())
        .flatMap(quick -> quick.solve(mu, work))
        .flatMap(
            centre ->
                ReducedTangents.addTo(
                    () -> assessed(centre, true, work), centre, system, convergence));
  }

  /** The set-up at one point, made when it is first needed. */
  Setup at(Parameters mu, Supplier<Work> calls) {
    Lazy<PointSolver> point = new Lazy<>(work -> solver.get(work).at(mu, work));
    BoundaryPart part = new BoundaryPart(problem(), mu);
    return new Setup() {
      @Override
      public Parameters parameters() {
        return mu;
      }

      @Override
      public Solution solve() {
        Work work = calls.get();
        return gradients
            ? differentiated(point.get(work), work)
            : assessed(point.get(work).solve(work), true, work);
      }

      @Override
      public List<Solution> solve(List<double[]> loads) {
        Work work = calls.get();
        return otherLoads(loads, part, () -> point.get(work).solve(loads, work), work);
      }
    };
  }

  Solution differentiated(PointSolver point, Work work) {
    Solution solved = point.solve(work);
    return new Tangents(system, point, solved).addTo(assessed(solved, true, work), bounds, work);
  }

  Problem problem() {
    return system.problem();
  }

  /** A solution with its error estimate, before any bounds. */
  Solution estimated(Parameters mu, Work work) {
    Solution solution = checked(mu, work);
    return assessor.map(judge -> judge.assess(solution, true, work)).orElse(solution);
  }

  List<Solution> solve(Parameters mu, List<double[]> loads, Work work) {
    BoundaryPart part = new BoundaryPart(problem(), mu);
    return otherLoads(loads, part, () -> solver.get(work).solve(mu, loads, work), work);
  }

  private List<Solution> otherLoads(
      List<double[]> loads, BoundaryPart part, Supplier<List<Solution>> solves, Work work) {
    loads.forEach(load -> EngineModel.checkLoad(load, system.testSize()));
    if (gradients) {
      throw new BadInputException(
          "Gradients need the problem's own load, since another has no derivative. Leave out the load or the gradients.");
    }
    if (!boundaryValues && bounds.isPresent()) {
      throw new BadInputException(
          "Bounds hold for the solution with its boundary values, so they cannot go with online.boundary-values = false. Leave one out.");
    }
    return solves.get().stream()
        .map(solution -> assessed(solution, false, work))
        .map(solution -> boundaryValues ? part.notedIn(solution) : part.takenFrom(solution))
        .toList();
  }

  /** Without the mesh if that passes the check, and otherwise on it. */
  private Solution checked(Parameters mu, Work work) {
    return reduced
        .<Solution>flatMap(quick -> quick.solve(mu, work))
        .orElseGet(() -> solver.get(work).solve(mu, work));
  }

  Solution assessed(Solution solution, boolean ownLoad, Work work) {
    Solution judged = assessor.map(judge -> judge.assess(solution, ownLoad, work)).orElse(solution);
    return new ReportedSolution(judged, problem(), bounds, ownLoad, work);
  }
}
