package dev.riesz.internal.study;

import com.google.common.hash.Hashing;

/**
 * A pseudo-random permutation of 0 to {@code size - 1} that needs no table: a Feistel network,
 * applied again until its result is in range.
 */
record KeyedPermutation(long size, long key) {
  private static final int ROUNDS = 6;

  /** Very narrow networks reach only a few of the permutations. */
  private static final int LEAST_HALF_BITS = 4;

  long apply(long index) {
    int half = Math.max(LEAST_HALF_BITS, (Long.SIZE - Long.numberOfLeadingZeros(size - 1) + 1) / 2);
    long mask = (1L << half) - 1;
    long value = index;
    do {
      long left = value >>> half;
      long right = value & mask;
      for (int round = 0; round < ROUNDS; round++) {
        long mixed = left ^ (Hashing.murmur3_128(round).hashLong(key + right).asLong() & mask);
        left = right;
        right = mixed;
      }
      value = (left << half) | right;
    } while (value >= size);
    return value;
  }
}
