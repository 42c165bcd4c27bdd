package dev.riesz.linalg.internal.factor;

import java.util.ArrayDeque;
import java.util.function.Supplier;

/** Scratch objects lent to one thread at a time. There are never more than were in use at once. */
final class Pool<T> {
  private final ArrayDeque<T> idle = new ArrayDeque<>();
  private final Supplier<T> maker;

  Pool(Supplier<T> maker) {
    this.maker = maker;
  }

  T take() {
    T found;
    synchronized (idle) {
      found = idle.pollLast();
    }
    return found == null ? maker.get() : found;
  }

  void give(T used) {
    synchronized (idle) {
      idle.addLast(used);
    }
  }
}
