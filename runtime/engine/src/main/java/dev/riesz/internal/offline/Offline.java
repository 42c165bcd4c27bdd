package dev.riesz.internal.offline;

import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.internal.accuracy.Assessor;
import dev.riesz.internal.accuracy.ErrorEstimator;
import dev.riesz.internal.accuracy.EstimatorTables;
import dev.riesz.internal.accuracy.Opinions;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.internal.hierarchical.HierarchyBuilder;
import dev.riesz.internal.online.OnlineParts;
import dev.riesz.internal.online.OnlineSolver;
import dev.riesz.internal.online.ReducedSolver;
import dev.riesz.internal.precondition.Preconditioners;
import dev.riesz.internal.reduced.DefectScale;
import dev.riesz.internal.reduced.NormalLoads;
import dev.riesz.internal.reduced.Patches;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Lazy;
import dev.riesz.internal.work.OfflineClock;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Everything about one parameter cell that does not depend on μ. Each part is made on first use.
 */
public final class Offline {
  private final OfflineClock clock;
  private final Lazy<CheckedSystem> system;

  /** The system before it is compared with the one that was trained, which needs G. */
  private final Lazy<CheckedSystem> unverified;

  private final Lazy<Preconditioners> preconditioners;
  private final Lazy<Optional<ErrorEstimator>> estimator;
  private final Lazy<DefectScale> defectScale;
  private final Lazy<Optional<NormalLoads>> normalLoads;
  private final Lazy<Hierarchy> hierarchy;
  private final Optional<TrainedParts> trained;

  Offline(
      Lazy<CheckedSystem> system, Settings settings, HierarchyBuilder builder, OfflineClock clock) {
    this.clock = clock;
    this.system = system;
    unverified = system;
    preconditioners =
        clock.lazy(
            work -> {
              CheckedSystem built = system.get(work);
              work.parallel(
                  2,
                  task -> {
                    Object unused =
                        task == 0 ? built.gramSolver(work) : built.kroneckerOperator(work);
                  });
              return new Preconditioners(built, clock);
            });
    estimator = new Lazy<>(work -> ErrorEstimator.of(system.get(work), EstimatorTables.NONE));
    defectScale = clock.lazy(work -> new DefectScale(system.get(work)));
    normalLoads = clock.lazy(work -> NormalLoads.of(system.get(work), work));
    hierarchy = clock.lazy(work -> builder.prepare(system.get(work), settings, work));
    trained = Optional.empty();
  }

  private Offline(Offline untrained, TrainedParts parts, Consumer<CheckedSystem> check) {
    clock = untrained.clock;
    unverified = untrained.system;
    system =
        clock.lazy(
            work -> {
              check.accept(untrained.system(work));
              return untrained.system(work);
            });
    preconditioners = untrained.preconditioners;
    estimator = new Lazy<>(work -> ErrorEstimator.of(untrained.system(work), parts.estimator()));
    defectScale = untrained.defectScale;
    normalLoads = untrained.normalLoads;
    hierarchy =
        parts
            .hierarchy()
            .map(source -> clock.lazy(work -> source.apply(system(work), work)))
            .orElse(untrained.hierarchy);
    trained = Optional.of(parts);
  }

  /**
   * This cell with the results of training. Without a trained H, one is prepared on first use.
   *
   * @param check refuses a system that is not the one that was trained
   */
  Offline with(TrainedParts parts, Consumer<CheckedSystem> check) {
    return new Offline(this, parts, check);
  }

  public CheckedSystem system(Work work) {
    return system.get(work);
  }

  /** What estimates the errors of this cell's answers, if they can be estimated. */
  public Optional<Assessor> assessor(
      BiFunction<Parameters, Work, Optional<double[]>> galerkin, Settings settings, Work work) {
    Opinions opinions = trained.map(TrainedParts::opinions).orElse(Opinions.NONE);
    return estimator.get(work).map(found -> new Assessor(found, galerkin, opinions, settings));
  }

  /** The online stage for one choice of settings. */
  public OnlineSolver solver(OnlineChoices choices, Work work) {
    Patches patches =
        trained
            .filter(parts -> choices.warmStart())
            .map(TrainedParts::patches)
            .orElseGet(() -> Patches.none(system(work)));
    return solver(choices, patches, work);
  }

  /**
   * The mesh-free online stage, if this cell was trained for one. It never assembles G. A problem
   * that has changed gets none, so that {@link #solver} refuses it.
   *
   * @param index this cell's place in its model
   */
  public Optional<ReducedSolver> reducedSolver(int index, OnlineChoices choices, Work work) {
    return trained
        .filter(parts -> choices.warmStart() && parts.patches().anyReduced())
        .filter(parts -> parts.fingerprint().agreesApartFromGram(unverified.get(work)))
        .flatMap(parts -> reducedSolver(index, choices, parts.patches(), work));
  }

  Optional<ReducedSolver> reducedSolver(
      int index, OnlineChoices choices, Patches patches, Work work) {
    return patches.anyReduced()
        ? Optional.of(new ReducedSolver(unverified.get(work), index, patches, choices, clock))
        : Optional.empty();
  }

  OnlineSolver solver(OnlineChoices choices, Patches patches, Work work) {
    Optional<Lazy<Hierarchy.Former>> former =
        choices.hierarchical()
            ? Optional.of(clock.lazy(call -> hierarchy(call).former(choices.settings(), call)))
            : Optional.empty();
    return new OnlineSolver(
        new OnlineParts(
            system(work), preconditioners(work), patches, defectScale, normalLoads, former, clock),
        choices);
  }

  DefectScale defectScale(Work work) {
    return defectScale.get(work);
  }

  EstimatorTables estimatorTables(Work work) {
    return estimator.get(work).map(own -> own.tables(work)).orElse(EstimatorTables.NONE);
  }

  Preconditioners preconditioners(Work work) {
    return preconditioners.get(work);
  }

  public Hierarchy hierarchy(Work work) {
    return hierarchy.get(work);
  }
}
