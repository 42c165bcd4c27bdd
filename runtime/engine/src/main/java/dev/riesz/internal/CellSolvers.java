package dev.riesz.internal;

import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.internal.bounds.Bounds;
import dev.riesz.internal.gradient.Tangents;
import dev.riesz.internal.offline.Offline;
import dev.riesz.internal.offline.OfflineCells;
import dev.riesz.internal.online.Convergence;
import dev.riesz.internal.online.SolveWarnings;
import dev.riesz.internal.reduced.Coordinates;
import dev.riesz.internal.reduced.ReducedOutputs;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Lazy;
import dev.riesz.internal.work.PerCell;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/** Sends each point to the solver of its parameter cell, and assesses the answer. */
final class CellSolvers {
  private final OfflineCells offline;
  private final OnlineChoices choices;
  private final boolean gradients;
  private final PerCell<CellSolver> cells;

  /** This problem with its fixed parameters freed, where gradients need that. */
  private final Map<ParameterSpace, Lazy<CellSolvers>> widened = new ConcurrentHashMap<>();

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
              return new CellSolver(
                  cell.reducedSolver(index, choices, call),
                  new Lazy<>(later -> cell.solver(choices, later)),
                  cell.assessor(galerkin, choices.settings(), call),
                  whole,
                  bounds,
                  choices.settings().get(CoreSettings.BOUNDARY_VALUES),
                  gradients,
                  new Convergence(choices.tolerance()));
            });
  }

  Optional<ReducedOutputs> outputs(Coordinates.Basis basis, Work work) {
    return basis.cell() < offline.count(work)
        ? cells.get(basis.cell(), work).reduced().flatMap(own -> own.outputs(basis))
        : Optional.empty();
  }

  CellSolver at(Parameters mu, Work work) {
    CheckedSystem whole = offline.system(work);
    if (whole.holdsAt(mu)) {
      return holdingAt(mu, work);
    }
    OnlineChoices once = choices.forOnePoint(SolveWarnings.assembledAgain(whole.space(), mu));
    return new CellSolvers(offline.fixedAt(mu), once, work).holdingAt(mu, work);
  }

  private CellSolver holdingAt(Parameters mu, Work work) {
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
