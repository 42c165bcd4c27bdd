package dev.riesz.internal.work;

import dev.riesz.api.Work;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Tasks that the caller and any helpers take one by one. The first failure stops the rest. */
final class ParallelLoop {
  private final int count;
  private final IntConsumer task;
  private final Work work;
  private final AtomicLong next = new AtomicLong();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final Phaser running = new Phaser(1);

  ParallelLoop(int count, IntConsumer task, Work work) {
    this.count = count;
    this.task = task;
    this.work = work;
  }

  /** Takes tasks on a helper's thread, which is announced as free before the caller goes on. */
  void help(Runnable free) {
    boolean inTime = running.register() >= 0;
    try {
      takeTasks();
    } finally {
      free.run();
      if (inTime) {
        running.arriveAndDeregister();
      }
    }
  }

  /** Takes tasks on the caller's thread, then waits only for the helpers that have started. */
  void finish() {
    takeTasks();
    running.awaitAdvance(running.arriveAndDeregister());
    Throwable thrown = failure.get();
    if (thrown != null) {
      com.google.common.base.Throwables.throwIfUnchecked(thrown);
      throw new IllegalStateException(thrown);
    }
  }

  private void takeTasks() {
    try {
      for (long i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        work.checkCancelled();
        task.accept((int) i);
      }
    } catch (Throwable e) {
      failure.compareAndSet(null, e);
      next.set(count);
    }
  }
}
