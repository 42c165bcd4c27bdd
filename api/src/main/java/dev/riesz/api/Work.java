package dev.riesz.api;

import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;

/** The threads, progress display and cancellation of the call that is running. */
public interface Work {
  /** Runs on the calling thread, reports nothing, and stops when that thread is interrupted. */
  Work SERIAL = new Work() {};

  /** Throws {@link CancellationException} if the caller gave up. Cheap; call it every few ms. */
  default void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The thread was interrupted.");
    }
  }

  /** Reports that {@code done} of the {@code total} steps of a stage are finished. */
  default void progress(String stage, long done, long total) {}

  /** Reports a line that is worth keeping, such as the outcome of a round of refinement. */
  default void announce(String line) {}

  /** The most tasks that {@link #parallel} runs at once. */
  default int threads() {
    return 1;
  }

  /** Runs tasks 0 to {@code count - 1} in any order, and waits for them. Calls may nest. */
  default void parallel(int count, IntConsumer task) {
    for (int i = 0; i < count; i++) {
      checkCancelled();
      task.accept(i);
    }
  }
}
