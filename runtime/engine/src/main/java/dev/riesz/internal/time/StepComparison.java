package dev.riesz.internal.time;

import dev.riesz.api.problem.TimeSteps;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Richardson's estimate of the error that a run's steps cause: it keeps a few of the run's states,
 * and compares them with those of a run whose steps are twice or half as long.
 */
final class StepComparison {
  private static final int FEWEST_TO_DOUBLE = 16;
  private static final int MOST_KEPT = 32;

  /** The steps of the other run. */
  enum Other {
    /** They leave out the last of an odd number. */
    LONGER,
    SHORTER;

    TimeSteps than(TimeSteps time) {
      int count = step(time.count());
      return new TimeSteps(this == LONGER ? time.at(2 * count) : time.end(), count);
    }

    private int step(int own) {
      return this == LONGER ? own / 2 : 2 * own;
    }
  }

  private final TimeSteps time;
  private final ContentNorm norm;
  private final NavigableMap<Integer, double[]> kept = new TreeMap<>();

  StepComparison(TimeSteps time, ContentNorm norm) {
    this.time = time;
    this.norm = norm;
  }

  /** Longer steps, unless the run is too short to spare half of its own. */
  Other cheapest() {
    return time.count() >= FEWEST_TO_DOUBLE ? Other.LONGER : Other.SHORTER;
  }

  void add(int step, double[] content) {
    int unit = cheapest() == Other.LONGER ? 2 : 1;
    int shared = time.count() / unit;
    int stride = (shared + MOST_KEPT - 1) / MOST_KEPT;
    // The first always counts: a step far longer than the start-up overshoots by up to a fifth.
    if (step == unit || (step > 0 && step % unit == 0 && (shared - step / unit) % stride == 0)) {
      kept.put(step, content);
    }
  }

  /** The error in the norm of contents, from a stepper at the start of the other steps. */
  RunError error(Other steps, Stepper other, Runnable afterStep) {
    double last = 0;
    double root = 0;
    for (Map.Entry<Integer, double[]> state : kept.entrySet()) {
      while (other.step() < steps.step(state.getKey())) {
        other.advance();
        afterStep.run();
      }
      last = norm.of(ContentNorm.difference(state.getValue(), other.state().content()));
      root = Math.hypot(root, last);
    }
    // At second order, the longer steps have four times the error of the shorter.
    double share = steps == Other.LONGER ? 1.0 / 3 : 4.0 / 3;
    return new RunError(share * last, share * root / Math.sqrt(kept.size()));
  }
}
