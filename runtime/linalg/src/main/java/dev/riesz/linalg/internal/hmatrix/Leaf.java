package dev.riesz.linalg.internal.hmatrix;

import dev.riesz.linalg.internal.cluster.Extent;

/**
 * The shape of one leaf. A low-rank leaf is A Bᵀ.
 *
 * @param extent where it lies
 * @param rank 0 for a zero leaf, or {@link #DENSE} for one stored entry by entry
 * @param single whether its entries take 32 bits
 */
public record Leaf(Extent extent, int rank, boolean single) {
  /** The rank that marks a dense leaf. */
  public static final int DENSE = -1;

  /** The columns of a dense leaf, or else of each factor. */
  int width() {
    return rank == DENSE ? extent.columns() : rank;
  }

  /** How many numbers it stores. */
  public long entries() {
    return rank == DENSE ? extent.area() : (long) rank * (extent.rows() + extent.columns());
  }
}
