package dev.riesz.linalg.internal.cluster;

import java.util.BitSet;

/**
 * A complete binary tree of index ranges. Level ℓ has 2^ℓ clusters, some of which may be empty.
 *
 * @param order the original index at each position
 * @param bounds where each cluster of the last level starts, and where the last one ends
 */
public record ClusterTree(int[] order, int[] bounds) {
  /** Whether the arrays are a permutation and a partition of it into 2^ℓ clusters. */
  public static boolean isValid(int[] order, int[] bounds) {
    BitSet seen = new BitSet(order.length);
    for (int index : order) {
      if (index >= 0 && index < order.length) {
        seen.set(index);
      }
    }
    boolean valid =
        seen.cardinality() == order.length
            && Integer.bitCount(bounds.length - 1) == 1
            && bounds[0] == 0
            && bounds[bounds.length - 1] == order.length;
    for (int i = 1; i < bounds.length; i++) {
      valid &= bounds[i - 1] <= bounds[i];
    }
    return valid;
  }

  /** The number of indices. */
  public int size() {
    return order.length;
  }

  /** The last level. */
  public int depth() {
    return Integer.numberOfTrailingZeros(bounds.length - 1);
  }

  /** The first position of a cluster. Its children are clusters 2i and 2i + 1 of the next level. */
  public int start(int level, int cluster) {
    return bounds[cluster << (depth() - level)];
  }

  /** The number of indices in a cluster. */
  public int size(int level, int cluster) {
    return start(level, cluster + 1) - start(level, cluster);
  }
}
