package dev.riesz.internal.work;

import dev.riesz.api.Work;
import java.time.Duration;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value made by the first call that needs it. Others wait and can be cancelled meanwhile. After a
 * failure, the next call tries again.
 */
public final class Lazy<T> {
  private final Function<Work, T> maker;
  private final ReentrantLock lock = new ReentrantLock();
  private volatile @Nullable T value;

  public Lazy(Function<Work, T> maker) {
    this.maker = maker;
  }

  public T get(Work work) {
    T known = value;
    if (known != null) {
      return known;
    }
    while (!com.google.common.util.concurrent.Uninterruptibles.tryLockUninterruptibly(
        lock, Duration.ofMillis(20))) {
      work.checkCancelled();
    }
    try {
      known = value;
      if (known == null) {
        known = maker.apply(work);
        value = known;
      }
      return known;
    } finally {
      lock.unlock();
    }
  }
}
