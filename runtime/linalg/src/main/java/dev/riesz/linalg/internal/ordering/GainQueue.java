package dev.riesz.linalg.internal.ordering;

import java.util.Arrays;

/** A heap of vertices by gain. A changed gain is added again, and stale entries are skipped. */
final class GainQueue {
  private long[] heap = new long[64];
  private int size;

  void add(int vertex, int gain) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    long entry = (long) gain << 32 | vertex;
    int at = size++;
    for (; at > 0 && heap[(at - 1) / 2] < entry; at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = entry;
  }

  /** The unlocked vertex of the highest gain, or -1. */
  int poll(int[] gains, boolean[] locked) {
    while (size > 0) {
      long top = heap[0];
      long last = heap[--size];
      int at = 0;
      for (int child = 1; child < size; child = 2 * at + 1) {
        if (child + 1 < size && heap[child + 1] > heap[child]) {
          child++;
        }
        if (heap[child] <= last) {
          break;
        }
        heap[at] = heap[child];
        at = child;
      }
      heap[at] = last;
      int vertex = (int) top;
      if (!locked[vertex] && gains[vertex] == (int) (top >> 32)) {
        return vertex;
      }
    }
    return -1;
  }
}
