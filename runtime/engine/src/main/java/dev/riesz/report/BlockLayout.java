package dev.riesz.report;

import java.util.List;

/**
 * The leaves of H, the compressed matrix of optimal test functions, in the clustered order of rows
 * and columns, and what it cost.
 *
 * @param rows the height of H
 * @param columns the width of H
 * @param leaves they tile the matrix
 * @param formingFlops counted while H was formed
 * @param productFlops of one product with a vector
 */
public record BlockLayout(
    int rows, int columns, List<Tile> leaves, long formingFlops, long productFlops) {
  /**
   * One leaf. A rank of 0 is a zero block, and {@link #DENSE} one that is stored entry by entry.
   */
  public record Tile(int row, int column, int rows, int columns, int rank) {
    /** The rank that marks an uncompressed leaf. */
    public static final int DENSE = -1;
  }
}
