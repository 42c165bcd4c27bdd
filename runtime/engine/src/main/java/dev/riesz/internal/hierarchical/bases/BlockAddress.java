package dev.riesz.internal.hierarchical.bases;

import dev.riesz.linalg.internal.cluster.Clustering;
import dev.riesz.linalg.internal.cluster.Extent;

/** A block's address in the quadtree: a row cluster and a column cluster of one level. */
record BlockAddress(int level, int row, int column) {
  static final BlockAddress ROOT = new BlockAddress(0, 0, 0);

  /** The address of a block of the tree that has at least two rows and columns. */
  static BlockAddress of(Extent block, Clustering clustering) {
    BlockAddress place = ROOT;
    while (!place.extent(clustering).equals(block)) {
      Extent last = place.child(3).extent(clustering);
      place =
          place.child(
              (block.row() < last.row() ? 0 : 2) + (block.column() < last.column() ? 0 : 1));
    }
    return place;
  }

  BlockAddress child(int quarter) {
    return new BlockAddress(level + 1, 2 * row + quarter / 2, 2 * column + quarter % 2);
  }

  Extent extent(Clustering clustering) {
    return clustering.extent(level, row, column);
  }
}
