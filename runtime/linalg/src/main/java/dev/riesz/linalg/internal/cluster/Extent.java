package dev.riesz.linalg.internal.cluster;

/**
 * Where a block lies, in the clustered order.
 *
 * @param row its first row
 * @param column its first column
 * @param rows its height
 * @param columns its width
 */
public record Extent(int row, int column, int rows, int columns) {
  /** The number of entries. */
  public long area() {
    return (long) rows * columns;
  }

  /** Whether two factors of this rank are smaller than the block itself. */
  public boolean savesAt(int rank) {
    return (long) rank * (rows + columns) < area();
  }
}
