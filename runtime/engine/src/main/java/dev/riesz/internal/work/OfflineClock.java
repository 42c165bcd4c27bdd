package dev.riesz.internal.work;

import dev.riesz.api.Work;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** Counts the time spent on work that does not depend on μ, until a solve reports it. */
public final class OfflineClock {
  private final AtomicLong unreported = new AtomicLong();

  /** A value made once, on this clock. */
  public <T> Lazy<T> lazy(Function<Work, T> maker) {
    return new Lazy<>(
        work -> {
          long before = unreported.get();
          long start = System.nanoTime();
          T value = maker.apply(work);
          // Set and not added, since values made inside this one have already added their time.
          unreported.accumulateAndGet(before + System.nanoTime() - start, Math::max);
          return value;
        });
  }

  /** Counts all the time since a reading of {@link System#nanoTime} as offline work. */
  public void countSince(long start) {
    unreported.set(System.nanoTime() - start);
  }

  /** The seconds since the last claim. */
  public double claim() {
    return unreported.get() == 0 ? 0 : unreported.getAndSet(0) * 1e-9;
  }
}
