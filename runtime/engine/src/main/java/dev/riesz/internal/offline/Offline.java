package dev.riesz.internal.offline;

import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.internal.hierarchical.HierarchyBuilder;
import dev.riesz.internal.online.OnlineParts;
import dev.riesz.internal.online.OnlineSolver;
import dev.riesz.internal.online.Subspace;
import dev.riesz.internal.precondition.Preconditioners;
import dev.riesz.internal.settings.Configuration;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Lazy;
import dev.riesz.internal.work.OfflineClock;
import java.util.Optional;
import java.util.function.Function;

/** Everything about one problem that does not depend on μ. Each part is made on first use. */
public final class Offline {
  private final OfflineClock clock;
  private final Lazy<CheckedSystem> system;
  private final Lazy<Preconditioners> preconditioners;
  private final Lazy<Hierarchy> hierarchy;
  private final Optional<TrainedParts> trained;
  private final Function<Parameters, Offline> fixedAt;

  private Offline(
      OfflineClock clock,
      Lazy<CheckedSystem> system,
      Lazy<Preconditioners> preconditioners,
      Lazy<Hierarchy> hierarchy,
      Optional<TrainedParts> trained,
      Function<Parameters, Offline> fixedAt) {
    this.fixedAt = fixedAt;
    this.clock = clock;
    this.system = system;
    this.preconditioners = preconditioners;
    this.hierarchy = hierarchy;
    this.trained = trained;
  }

  public static Offline untrained(
      Configuration configuration, CaseFiles files, HierarchyBuilder builder) {
    OfflineClock clock = new OfflineClock();
    Lazy<CheckedSystem> system = clock.lazy(work -> new CheckedSystem(configuration, files, work));
    Lazy<Preconditioners> preconditioners =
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
    Lazy<Hierarchy> hierarchy =
        clock.lazy(work -> builder.prepare(system.get(work), configuration.settings(), work));
    return new Offline(
        clock,
        system,
        preconditioners,
        hierarchy,
        Optional.empty(),
        mu -> untrained(configuration.fixedAt(mu), files, builder));
  }

  /**
   * This problem with the results of training. Without a trained H, one is prepared when a solve
   * asks.
   */
  Offline with(TrainedParts parts, Optional<Function<Work, Hierarchy>> trainedHierarchy) {
    // Training and opening are not part of the first solve's time.
    clock.claim();
    return new Offline(
        clock,
        system,
        preconditioners,
        trainedHierarchy.map(clock::lazy).orElse(hierarchy),
        Optional.of(parts),
        fixedAt);
  }

  public CheckedSystem system(Work work) {
    return system.get(work);
  }

  public Optional<TrainedParts> trained() {
    return trained;
  }

  /** The same problem built for one point, at which this one's terms do not hold. */
  public Offline fixedAt(Parameters mu) {
    return fixedAt.apply(mu);
  }

  /** The online stage for one choice of settings. */
  public OnlineSolver solver(OnlineChoices choices, Work work) {
    Subspace subspace =
        trained
            .filter(parts -> choices.warmStart())
            .map(TrainedParts::subspace)
            .orElseGet(() -> Subspace.empty(system(work).terms().size()));
    return solver(choices, subspace, work);
  }

  OnlineSolver solver(OnlineChoices choices, Subspace subspace, Work work) {
    Optional<Lazy<Hierarchy.Former>> former =
        choices.hierarchical()
            ? Optional.of(clock.lazy(call -> hierarchy(call).former(choices.settings(), call)))
            : Optional.empty();
    return new OnlineSolver(
        new OnlineParts(system(work), preconditioners(work), subspace, former, clock), choices);
  }

  Preconditioners preconditioners(Work work) {
    return preconditioners.get(work);
  }

  public Hierarchy hierarchy(Work work) {
    return hierarchy.get(work);
  }
}
