package dev.riesz.internal.work;

import dev.riesz.api.Work;
import java.util.function.IntConsumer;

/** A call's threads and cancellation without its progress, for the inner steps of a long stage. */
public final class QuietWork implements Work {
  private final Work outer;

  public QuietWork(Work outer) {
    this.outer = outer;
  }

  @Override
  public void checkCancelled() {
    outer.checkCancelled();
  }

  @Override
  public int threads() {
    return outer.threads();
  }

  @Override
  public void parallel(int count, IntConsumer task) {
    outer.parallel(count, task);
  }
}
