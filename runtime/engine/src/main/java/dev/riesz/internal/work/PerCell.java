package dev.riesz.internal.work;

import dev.riesz.api.Work;
import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;

/**
 * A value for each parameter cell, made on first use. The factors of all cells may not fit in the
 * heap together, so with several cells the collector may drop one, and it is then made again.
 */
public final class PerCell<T> {
  private final BiFunction<Integer, Work, T> maker;
  private final AtomicReferenceArray<SoftReference<Lazy<T>>> slots;
  private final Optional<Lazy<T>> only;

  public PerCell(int count, BiFunction<Integer, Work, T> maker) {
    this.maker = maker;
    slots = new AtomicReferenceArray<>(count);
    only = count == 1 ? Optional.of(lazy(0)) : Optional.empty();
  }

  public T get(int index, Work work) {
    if (only.isPresent()) {
      return only.get().get(work);
    }
    while (true) {
      SoftReference<Lazy<T>> slot = slots.get(index);
      Lazy<T> held = slot == null ? null : slot.get();
      if (held != null) {
        return held.get(work);
      }
      Lazy<T> fresh = lazy(index);
      if (slots.compareAndSet(index, slot, new SoftReference<>(fresh))) {
        return fresh.get(work);
      }
    }
  }

  private Lazy<T> lazy(int index) {
    return new Lazy<>(work -> maker.apply(index, work));
  }
}
