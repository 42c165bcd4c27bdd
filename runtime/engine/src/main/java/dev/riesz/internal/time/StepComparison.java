package dev.riesz.internal.time;

import dev.riesz.api.problem.TimeSteps;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Richardson's estimate of the error that a run's steps cause: it keeps a few of the run's states,
 * and compares them with those of a run whose steps are twice as long.
 */
final class StepComparison {
  /** A shorter run cannot spare half of its steps, so it is compared with twice as many. */
  private static final int FEWEST_TO_HALVE = 16;

  private static final int MOST_KEPT = 32;

  /**
   * Sizes in the norm of contents.
   *
   * @param mean the root of the mean square over the run
   */
  record Sizes(double end, double mean) {}

  private final TimeSteps time;
  private final ContentNorm norm;
  private final NavigableMap<Integer, double[]> kept = new TreeMap<>();

  StepComparison(TimeSteps time, ContentNorm norm) {
    this.time = time;
    this.norm = norm;
  }

  /** The steps of the other run, which leaves out the last of an odd number. */
  static TimeSteps other(TimeSteps time) {
    int half = time.count() / 2;
    return time.count() < FEWEST_TO_HALVE
        ? new TimeSteps(time.end(), 2 * time.count())
        : new TimeSteps(time.at(2 * half), half);
  }

  void add(int step, double[] content) {
    int unit = halves() ? 2 : 1;
    int shared = time.count() / unit;
    int stride = (shared + MOST_KEPT - 1) / MOST_KEPT;
    if (step > 0 && step % unit == 0 && (shared - step / unit) % stride == 0) {
      kept.put(step, content);
    }
  }

  /** The error, from a stepper that is at the start of the {@link #other} steps. */
  Sizes error(Stepper other, Runnable afterStep) {
    double last = 0;
    double root = 0;
    for (Map.Entry<Integer, double[]> state : kept.entrySet()) {
      while (other.step() < (halves() ? state.getKey() / 2 : 2 * state.getKey())) {
        other.advance();
        afterStep.run();
      }
      last = norm.of(ContentNorm.difference(state.getValue(), other.state().content()));
      root = Math.hypot(root, last);
    }
    // At second order, the longer steps have four times the error of the shorter.
    double share = halves() ? 1.0 / 3 : 4.0 / 3;
    return new Sizes(share * last, share * root / Math.sqrt(kept.size()));
  }

  private boolean halves() {
    return time.count() >= FEWEST_TO_HALVE;
  }
}
