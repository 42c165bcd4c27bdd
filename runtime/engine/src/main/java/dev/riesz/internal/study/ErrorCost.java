package dev.riesz.internal.study;

import dev.riesz.Monitor;
import java.util.Optional;

/** Watches the share of a study's time that goes into errors against the exact solution. */
final class ErrorCost {
  /** Below these, the time is mostly that of compiling, and nothing is worth saving. */
  private static final int FEWEST_POINTS = 20;

  private static final double LEAST_SECONDS = 0.1;

  /** A study that runs for longer hears of it at once. */
  private static final double PATIENCE_SECONDS = 10;

  private final Monitor monitor;
  private long points;
  private double seconds;
  private double errorSeconds;

  ErrorCost(Monitor monitor) {
    this.monitor = monitor;
  }

  void add(BatchResult result) {
    boolean early = errorSeconds < PATIENCE_SECONDS;
    points += result.rows().size();
    seconds += result.seconds();
    errorSeconds += result.errorSeconds();
    if (early && errorSeconds >= PATIENCE_SECONDS) {
      note().ifPresent(monitor::announce);
    }
  }

  /** Present if the errors take most of the time. */
  Optional<String> note() {
    return points < FEWEST_POINTS || errorSeconds < Math.max(LEAST_SECONDS, seconds / 2)
        ? Optional.empty()
        : Optional.of(
            "The L² error against the exact solution takes %s%% of the solving time. --no-error-l2 leaves it out."
                .formatted((int) (100 * errorSeconds / seconds)));
  }
}
