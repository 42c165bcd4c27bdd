package dev.riesz.linalg.internal.hmatrix;

import dev.riesz.linalg.internal.cluster.Extent;
import java.util.Arrays;
import java.util.List;

/** Some leaves, one after another in memory, so that a product reads them as a stream. */
public final class Chunk {
  private final Leaf[] leaves;
  private final int[] starts;
  private final Entries singles;
  private final Entries doubles;

  /** Makes room for the leaves, to be filled by {@link #put}. */
  public Chunk(List<Leaf> leaves) {
    this.leaves = leaves.toArray(Leaf[]::new);
    starts = new int[leaves.size()];
    int[] used = new int[2];
    for (int i = 0; i < starts.length; i++) {
      int precision = this.leaves[i].single() ? 0 : 1;
      starts[i] = used[precision];
      used[precision] = Math.toIntExact(starts[i] + this.leaves[i].entries());
    }
    singles = Entries.allocate(used[0], true);
    doubles = Entries.allocate(used[1], false);
  }

  /** Stores {@code count} values in a leaf, from its entry {@code at} on. */
  public void put(int leaf, int at, double[] values, int count) {
    (leaves[leaf].single() ? singles : doubles).put(starts[leaf] + at, values, count);
  }

  List<Leaf> leaves() {
    return Arrays.asList(leaves);
  }

  long bytes() {
    return singles.bytes() + doubles.bytes();
  }

  /** Adds the products with {@code count} vectors, using each leaf for all while it is in cache. */
  void multiplyAdd(
      boolean transposed,
      int count,
      double[] x,
      int xStride,
      double[] y,
      int yStride,
      double[] inner) {
    for (int i = 0; i < leaves.length; i++) {
      if (leaves[i].rank() != 0) {
        for (int v = 0; v < count; v++) {
          multiplyAdd(i, transposed, x, v * xStride, y, v * yStride, inner);
        }
      }
    }
  }

  private void multiplyAdd(
      int i, boolean transposed, double[] x, int xAt, double[] y, int yAt, double[] inner) {
    Leaf leaf = leaves[i];
    Entries entries = leaf.single() ? singles : doubles;
    Extent extent = leaf.extent();
    int m = extent.rows();
    int n = extent.columns();
    int rank = leaf.rank();
    int at = starts[i];
    if (rank == Leaf.DENSE) {
      if (transposed) {
        entries.multiplyTransposedAdd(at, m, n, x, xAt + extent.row(), y, yAt + extent.column());
      } else {
        entries.multiplyAdd(at, m, n, x, xAt + extent.column(), y, yAt + extent.row());
      }
      return;
    }
    Arrays.fill(inner, 0, rank, 0);
    if (transposed) {
      entries.multiplyTransposedAdd(at, m, rank, x, xAt + extent.row(), inner, 0);
      entries.multiplyAdd(at + m * rank, n, rank, inner, 0, y, yAt + extent.column());
    } else {
      entries.multiplyTransposedAdd(at + m * rank, n, rank, x, xAt + extent.column(), inner, 0);
      entries.multiplyAdd(at, m, rank, inner, 0, y, yAt + extent.row());
    }
  }
}
