package dev.riesz.internal.time;

import dev.riesz.Snapshot;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.Range;
import dev.riesz.api.problem.TimeSteps;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.bounds.Bounds;
import dev.riesz.internal.bounds.Overshoot;
import dev.riesz.internal.online.SolveWarnings;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.internal.time.RunSnapshot.Verdict;
import dev.riesz.internal.work.QuietWork;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One run from the initial state to the end time. It holds a fixed number of states. */
public final class TransientRun {
  /** The solution's mean may pass a bound by this share of its largest value unremarked. */
  private static final double SLACK = 0.01;

  /** The problem's warnings and the mesh's error depend on the time, and are taken this often. */
  private static final int CHECKS = 32;

  private final Stages stages;
  private final TimeSteps time;
  private final Parameters point;
  private final Work work;
  private final Optional<Bounds> bounds;
  private final List<String> warnings = new ArrayList<>();
  private final Stepper stepper;
  private final ContentNorm norm;
  private final RunScale scale = new RunScale();
  private final StepError stepError;
  private final UnresolvedError meshError;
  private final double assembling;
  private final long start;
  private long observing;
  private double largest;
  private boolean passedBounds;

  public TransientRun(Stages prepared, Parameters point, Work work) {
    long before = System.nanoTime();
    this.point = point;
    this.work = work;
    stages = prepared.holdingAt(point, work);
    time = stages.time();
    bounds = stages.bounds(work);
    if (!stages.equals(prepared)) {
      warnings.addAll(
          SolveWarnings.outsideRange(prepared.system(work).space(), point.with(TimeSteps.TIME, 0)));
    }
    stepper = new Stepper(stages, point, new QuietWork(work));
    norm = stepper.norm();
    stepError = new StepError(time, norm);
    meshError = new UnresolvedError(stages, work);
    start = System.nanoTime();
    assembling = (start - before) * 1e-9;
  }

  public Snapshot toEnd(Consumer<Snapshot> observer) {
    work.progress("Stepping", 0, time.count());
    Snapshot initial = reached();
    while (stepper.step() < time.count()) {
      stepper.advance();
      if (stepper.step() == 1) {
        // Only now, so that a case that cannot be solved overwrites no earlier results.
        show(initial, observer);
      }
      show(reached(), observer);
      work.progress("Stepping", stepper.step(), time.count());
    }
    return snapshot(verdict());
  }

  private Snapshot reached() {
    Stepper.State state = stepper.state();
    scale.add(norm.of(state.content()));
    stepError.add(stepper.step(), state.content());
    if (stepper.step() > 0 && (time.count() - stepper.step()) % (1 + time.count() / CHECKS) == 0) {
      stepper.warn(state.cell().system(work).warnings(state.mu()));
      meshError.sample(stepper, asSolved(), scale.last());
    }
    bounds.filter(unused -> !passedBounds).ifPresent(within -> checkMean(within, state));
    return snapshot(Verdict.PENDING);
  }

  private void checkMean(Bounds within, Stepper.State state) {
    Range range = Range.of(state.x());
    largest = Math.max(largest, Math.max(-range.min(), range.max()));
    passedBounds = within.excessOfMean(state.mu(), state.x()) > SLACK * largest;
    if (passedBounds) {
      warnings.add(
          "At t = %s the solution's mean passes the bounds, so the outputs keep the bounds but not the integral. Widen the bounds, check the data, or raise time.steps."
              .formatted(Numbers.rounded(state.mu().get(TimeSteps.TIME), 6)));
    }
  }

  private void show(Snapshot snapshot, Consumer<Snapshot> observer) {
    long before = System.nanoTime();
    observer.accept(snapshot);
    observing += System.nanoTime() - before;
  }

  private Snapshot snapshot(Verdict verdict) {
    return new RunSnapshot(stepper.state(), position(time.at(stepper.step())), bounds, verdict);
  }

  /** Without bounds, and at the very time at which the data were taken. */
  private Snapshot asSolved() {
    Stepper.State state = stepper.state();
    return new RunSnapshot(
        state, position(state.mu().get(TimeSteps.TIME)), Optional.empty(), Verdict.PENDING);
  }

  private RunSnapshot.Position position(double t) {
    double stepping = (System.nanoTime() - start - observing) * 1e-9;
    return new RunSnapshot.Position(
        stepper.step(),
        t,
        stepper.effort().warned(warnings),
        new Solution.Seconds(assembling, 0, stepping));
  }

  private Verdict verdict() {
    Snapshot unbounded = asSolved();
    OptionalDouble mesh = meshError.relative(scale);
    double steps =
        stepError.estimate(scale, mesh.orElse(0), stepper.loadJumped(), this::compare).larger();
    Optional<String> tooLong = stepError.warning(steps, mesh.orElse(0));
    double both = Math.min(1, Math.hypot(mesh.orElse(0), steps));
    // Unless the steps are too long, a finer mesh is the remedy for the whole error.
    Solution assessed = meshError.judged(unbounded, tooLong.isPresent() ? mesh.orElse(0) : both);
    List<String> doubts = new ArrayList<>(tooLong.stream().toList());
    assessed.warnings().stream()
        .filter(line -> !unbounded.warnings().contains(line))
        .map(line -> tooLong.isPresent() ? "For the mesh alone: " + line : line)
        .forEach(doubts::add);
    return new Verdict(
        mesh.isPresent() ? OptionalDouble.of(both) : OptionalDouble.empty(),
        OptionalDouble.of(steps),
        assessed.doubtful() || tooLong.isPresent(),
        List.copyOf(doubts),
        notes(unbounded));
  }

  private List<String> notes(Snapshot end) {
    List<String> notes = new ArrayList<>();
    if (end.setUps() > 1) {
      notes.add(
          "The operator depends on t, so it was set up %s times. A run is much faster if only sources and boundary values do."
              .formatted(end.setUps()));
    }
    // The data of all times can only widen the range, so most runs need not ask for them.
    overshoot(end, IntStream.of(0, time.count()))
        .flatMap(unused -> overshoot(end, IntStream.rangeClosed(0, time.count())))
        .ifPresent(notes::add);
    return List.copyOf(notes);
  }

  private Optional<String> overshoot(Snapshot end, IntStream steps) {
    Problem problem = stages.system(work).problem();
    Range data =
        steps
            .mapToObj(step -> problem.impliedRange(point.with(TimeSteps.TIME, time.at(step))))
            .reduce(Range::join)
            .orElseThrow();
    return Overshoot.note(problem, end, CoreSettings.bounds(stages.choices().settings()), data);
  }

  private RunError compare(StepComparison comparison, StepComparison.Other steps) {
    Stages others = stages.with(steps.than(time));
    Stepper other = new Stepper(others, point, new QuietWork(work));
    return comparison.error(
        steps,
        other,
        () -> work.progress("Checking the time steps", other.step(), others.time().count()));
  }
}
