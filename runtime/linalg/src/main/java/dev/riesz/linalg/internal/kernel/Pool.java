package dev.riesz.linalg.internal.kernel;

import java.util.ArrayDeque;
import java.util.function.Supplier;

/** Scratch objects lent to one thread at a time. There are never more than were in use at once. */
public final class Pool<T> {
  private final ArrayDeque<T> idle = new ArrayDeque<>();
  private final Supplier<T> maker;

  /** Makes a new one whenever none is idle. */
  public Pool(Supplier<T> maker) {
    this.maker = maker;
  }

  /** Borrows one, with whatever its last user left in it. */
  public T take() {
    T found;
    synchronized (idle) {
      found = idle.pollLast();
    }
    return found == null ? maker.get() : found;
  }

  /** Returns one. */
  public void give(T used) {
    synchronized (idle) {
      idle.addLast(used);
    }
  }
}
