package dev.riesz.api.internal.mesh;

import java.util.Arrays;

/** Numbers distinct sets of integers, such as the vertices of an edge, from 0 as they come. */
public final class TupleIndex {
  /** An open-addressing table of each set's number plus one. */
  private int[] slots = new int[64];

  private int[] members = new int[64];
  private int[] ends = new int[32];
  private int size;

  public int size() {
    return size;
  }

  /** The number of a set, given in any order, or −1. */
  public int find(int... set) {
    int[] key = sorted(set);
    return slots[slotOf(key, 0, key.length)] - 1;
  }

  /** The number of a set, which is the next one if the set is new. */
  public int add(int... set) {
    int[] key = sorted(set);
    int slot = slotOf(key, 0, key.length);
    if (slots[slot] > 0) {
      return slots[slot] - 1;
    }
    int start = start(size);
    if (start + key.length > members.length) {
      members = Arrays.copyOf(members, 2 * (start + key.length));
    }
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, 2 * size);
    }
    System.arraycopy(key, 0, members, start, key.length);
    ends[size++] = start + key.length;
    slots[slot] = size;
    if (2 * size > slots.length) {
      slots = new int[4 * slots.length];
      for (int number = 0; number < size; number++) {
        slots[slotOf(members, start(number), ends[number])] = number + 1;
      }
    }
    return size - 1;
  }

  private int start(int number) {
    return number == 0 ? 0 : ends[number - 1];
  }

  private int slotOf(int[] key, int from, int to) {
    long hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash ^ (hash >>> 29) ^ key[i]) * 0x9E3779B97F4A7C15L + 1;
    }
    int slot = (int) (hash >>> 32) & (slots.length - 1);
    while (slots[slot] > 0 && !holds(slots[slot] - 1, key, from, to)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean holds(int number, int[] key, int from, int to) {
    return Arrays.equals(members, start(number), ends[number], key, from, to);
  }

  private static int[] sorted(int[] set) {
    int[] key = set.clone();
    Arrays.sort(key);
    return key;
  }
}
