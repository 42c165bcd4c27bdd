package dev.riesz.internal.hierarchical.bases;

import dev.riesz.linalg.internal.cluster.Clustering;
import dev.riesz.linalg.internal.cluster.Extent;

/** A block's address in the quadtree: a row cluster and a column cluster of one level. */
record Place(int level, int row, int column) {
  static final Place ROOT = new Place(0, 0, 0);

  Place child(int quarter) {
    return new Place(level + 1, 2 * row + quarter / 2, 2 * column + quarter % 2);
  }

  Extent extent(Clustering clustering) {
    return clustering.extent(level, row, column);
  }
}
