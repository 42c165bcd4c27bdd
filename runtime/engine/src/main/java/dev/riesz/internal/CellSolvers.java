package dev.riesz.internal;

import dev.riesz.internal.reduced.Coordinates;
import dev.riesz.internal.reduced.ReducedOutputs;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Problem;
import dev.riesz.internal.accuracy.Assessor;
import dev.riesz.internal.bounds.Bounds;
import dev.riesz.internal.bounds.ReportedSolution;
import dev.riesz.internal.gradient.Tangents;
import dev.riesz.internal.offline.Offline;
import dev.riesz.internal.offline.OfflineCells;
import dev.riesz.internal.online.BoundaryPart;
import dev.riesz.internal.online.OnlineSolver;
import dev.riesz.internal.online.PointSolver;
import dev.riesz.internal.online.ReducedSolver;
import dev.riesz.internal.online.SolveWarnings;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Lazy;
import dev.riesz.internal.work.PerCell;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/** Sends each point to the solver of its parameter cell, and assesses the answer. */
final class CellSolvers {
  private final OfflineCells offline;
  private final OnlineChoices choices;
  private final boolean gradients;
  private final PerCell<Cell> cells;

  /** This problem with its fixed parameters freed, where gradients need that. */
  private final Map<ParameterSpace, Lazy<CellSolvers>> widened = new ConcurrentHashMap<>();

  /** One cell's solver, and its assessor if its errors can be estimated. */
  record Cell(
      Optional<ReducedSolver> reduced,
      Lazy<OnlineSolver> solver,
      Optional<Assessor> assessor,
      CheckedSystem system,
      Optional<Bounds> bounds,
      boolean boundaryValues,
      boolean gradients) {
    Solution solve(Parameters mu, Work work) {
      return gradients
          ? differentiated(solver.get(work).at(mu, work), work)
          : assessed(checked(mu, work), true, work);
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
      if (gradients) {
        throw new BadInputException(
            "Gradients need the problem's own load, since another has no derivative. Leave out the load or the gradients.");
      }
      if (!boundaryValues && bounds.isPresent()) {
        throw new BadInputException(
            "Bounds hold for the solution with its boundary values, so they cannot go with online.boundary-values = false. Leave one out.");
      }
      BoundaryPart part = new BoundaryPart(problem(), mu);
      return solver.get(work).solve(mu, loads, work).stream()
          .map(solution -> assessed(solution, false, work))
          .map(solution -> boundaryValues ? part.notedIn(solution) : part.takenFrom(solution))
          .toList();
    }

    /** Without the mesh if that passes the check, and otherwise on it. */
    private Solution checked(Parameters mu, Work work) {
      return reduced
          .flatMap(quick -> quick.solve(mu, work))
          .orElseGet(() -> solver.get(work).solve(mu, work));
    }

    Solution assessed(Solution solution, boolean ownLoad, Work work) {
      Solution judged =
          assessor.map(judge -> judge.assess(solution, ownLoad, work)).orElse(solution);
      return new ReportedSolution(judged, problem(), bounds, ownLoad, work);
    }
  }

  CellSolvers(OfflineCells offline, OnlineChoices choices, Work work) {
    this.offline = offline;
    this.choices = choices;
    gradients = choices.settings().get(CoreSettings.GRADIENTS);
    BiFunction<Parameters, Work, Optional<double[]>> galerkin = offline.galerkin(choices);
    CheckedSystem whole = offline.system(work);
    Optional<Bounds> bounds =
        Bounds.of(choices.settings(), whole.problem(), whole.space().complete(Parameters.none()));
    cells =
        new PerCell<>(
            offline.count(work),
            (index, call) -> {
              Offline cell = offline.cell(index, call);
              return new Cell(
                  cell.reducedSolver(index, choices, call),
                  new Lazy<>(later -> cell.solver(choices, later)),
                  cell.assessor(galerkin, choices.settings(), call),
                  cell.system(call),
                  bounds,
                  choices.settings().get(CoreSettings.BOUNDARY_VALUES),
                  gradients);
            });
  }

  ReducedOutputs outputs(Coordinates.Basis basis, Work work) {
    return cells.get(basis.cell(), work).reduced().orElseThrow().outputs(basis.patch());
  }

  Cell at(Parameters mu, Work work) {
    CheckedSystem whole = offline.system(work);
    if (whole.holdsAt(mu)) {
      return holdingAt(mu, work);
    }
    OnlineChoices once = choices.forOnePoint(SolveWarnings.assembledAgain(whole.space(), mu));
    return new CellSolvers(offline.fixedAt(mu), once, work).holdingAt(mu, work);
  }

  private Cell holdingAt(Parameters mu, Work work) {
    Optional<ParameterSpace> wider =
        gradients ? Tangents.widerSpace(offline.system(work), mu) : Optional.empty();
    CellSolvers source = wider.map(space -> widenedTo(space).get(work)).orElse(this);
    return source.cells.get(source.offline.indexAt(mu, work), work);
  }

  private Lazy<CellSolvers> widenedTo(ParameterSpace space) {
    if (!widened.containsKey(space)) {
      // A sweep over a fixed parameter would otherwise keep a problem for each of its values.
      widened.clear();
    }
    OnlineChoices plain = choices.forOnePoint(choices.warnings());
    return widened.computeIfAbsent(
        space, key -> new Lazy<>(work -> new CellSolvers(offline.over(key), plain, work)));
  }
}
