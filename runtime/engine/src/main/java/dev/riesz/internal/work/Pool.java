package dev.riesz.internal.work;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;

/** Scratch space that threads borrow. Unlike a thread-local, it goes when its owner does. */
public final class Pool<T> {
  private final Supplier<T> maker;
  private final Deque<T> free = new ConcurrentLinkedDeque<>();

  public Pool(Supplier<T> maker) {
    this.maker = maker;
  }

  public T take() {
    T item = free.pollFirst();
    return item != null ? item : maker.get();
  }

  public void give(T item) {
    free.addFirst(item);
  }
}
