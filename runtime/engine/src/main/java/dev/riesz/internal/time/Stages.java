package dev.riesz.internal.time;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.api.problem.Evolution;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.problem.TimeSteps;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.bounds.Bounds;
import dev.riesz.internal.hierarchical.HierarchyBuilder;
import dev.riesz.internal.offline.OfflineCells;
import dev.riesz.internal.settings.Configuration;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.system.PluginCalls;
import dev.riesz.internal.work.Lazy;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The problem that every stage of a case solves, for one length of step. All its runs share it. */
public final class Stages {
  private final Configuration steady;
  private final TimeSteps time;
  private final OnlineChoices choices;
  private final HierarchyBuilder builder;
  private final OfflineCells offline;
  private final Lazy<Optional<Bounds>> bounds;
  private final Map<TimeSteps, Stages> others = new ConcurrentHashMap<>();

  /** The configuration is the case's own, without the time among its parameters. */
  public Stages(
      Configuration steady,
      TimeSteps time,
      CaseFiles files,
      OnlineChoices choices,
      HierarchyBuilder builder) {
    this.steady = steady;
    this.time = time;
    this.choices = choices;
    this.builder = builder;
    ProblemRequest request =
        new ProblemRequest(steady.settings(), steady.space(), steady.method(), files, Work.SERIAL)
            .withTime(time);
    Configuration timed =
        new Configuration(
            steady.family(), request.settings(), request.parameters(), steady.generation());
    offline = OfflineCells.untrained(timed, files, builder);
    bounds =
        new Lazy<>(
            work ->
                Bounds.of(
                    steady.settings(),
                    system(work).problem(),
                    timed.space().complete(Parameters.none())));
  }

  public TimeSteps time() {
    return time;
  }

  public OfflineCells offline() {
    return offline;
  }

  OnlineChoices choices() {
    return choices;
  }

  CheckedSystem system(Work work) {
    return offline.system(work);
  }

  Optional<Bounds> bounds(Work work) {
    return bounds.get(work);
  }

  /** The same case with other steps, which later runs share too. */
  Stages with(TimeSteps steps) {
    return others.computeIfAbsent(
        steps, unused -> new Stages(steady, steps, offline.files(), choices, builder));
  }

  /** These stages, or those built for a point at which their terms or test norms do not hold. */
  Stages holdingAt(Parameters mu, Work work) {
    return system(work).holdsAt(mu.with(TimeSteps.TIME, 0))
        ? this
        : new Stages(steady.fixedAt(mu), time, offline.files(), choices, builder);
  }

  Evolution evolution(CheckedSystem system) {
    return system
        .problem()
        .evolution()
        .filter(given -> given.steps().equals(time) && !given.mass().terms().isEmpty())
        .orElseThrow(
            () -> fault("it has time steps, but no mass for them. Add one, with request.time()"));
  }

  double[] initial(Parameters mu, Work work) {
    CheckedSystem system = system(work);
    Evolution evolution = evolution(system);
    double[] x =
        PluginCalls.call(
            steady.family(), "evaluating the initial state", () -> evolution.initial().apply(mu));
    if (x.length != system.trialSize()) {
      throw fault(
          "the initial state has %s entries. Give one for each of the %s trial functions"
              .formatted(x.length, system.trialSize()));
    } else if (!Vectors.isFinite(x)) {
      throw fault("the initial state is not finite. Check its formula, and the parameters' values");
    }
    return x;
  }

  double initialError(Parameters mu, Work work) {
    Evolution evolution = evolution(system(work));
    return PluginCalls.call(
        steady.family(),
        "evaluating the initial state",
        () -> evolution.initialError().applyAsDouble(mu));
  }

  /** The mass form of the strong boundary values. */
  double[] fixedPart(CheckedSystem system, Parameters mu) {
    return evolution(system)
        .fixedPart()
        .map(
            part ->
                PluginCalls.call(steady.family(), "evaluating boundary values", () -> part.at(mu)))
        .orElseGet(() -> new double[system.testSize()]);
  }

  private BadInputException fault(String text) {
    return new BadInputException("Problem '%s': %s.".formatted(steady.family().name(), text));
  }
}
