package dev.riesz.linalg.internal.hmatrix;

import dev.riesz.linalg.internal.cluster.Extent;
import dev.riesz.linalg.internal.kernel.Strips;
import java.util.Arrays;
import java.util.List;

/**
 * Some leaves, one after another in memory and each in {@link Strips}. All factors A come before
 * all factors B, so that either product reads two streams in order.
 */
public final class Chunk {
  private final Leaf[] leaves;
  private final int[] firstStarts;
  private final int[] secondStarts;
  private final float[] singles;
  private final double[] doubles;

  /** What one thread needs beside the vectors, for factors of up to so many columns. */
  record Scratch(double[] inner, double[] sums) {
    Scratch(int columns) {
      this(new double[columns], Strips.scratch(columns + 1));
    }
  }

  /** Makes room for the leaves, which are then filled one by one. */
  public Chunk(List<Leaf> leaves) {
    this.leaves = leaves.toArray(Leaf[]::new);
    firstStarts = new int[leaves.size()];
    secondStarts = new int[leaves.size()];
    int[] used = new int[2];
    for (int i = 0; i < firstStarts.length; i++) {
      Leaf leaf = this.leaves[i];
      firstStarts[i] = take(used, leaf, (long) leaf.extent().rows() * leaf.width());
    }
    for (int i = 0; i < secondStarts.length; i++) {
      Leaf leaf = this.leaves[i];
      secondStarts[i] = take(used, leaf, (long) leaf.extent().columns() * Math.max(leaf.rank(), 0));
    }
    singles = new float[used[0]];
    doubles = new double[used[1]];
  }

  /** Stores a dense leaf, or the factor A of a low-rank one, given by columns. */
  public void putFirst(int i, double[] values) {
    put(leaves[i], firstStarts[i], leaves[i].extent().rows(), values);
  }

  /** Stores the factor B of a low-rank leaf, given by columns. */
  public void putSecond(int i, double[] values) {
    put(leaves[i], secondStarts[i], leaves[i].extent().columns(), values);
  }

  List<Leaf> leaves() {
    return Arrays.asList(leaves);
  }

  long bytes() {
    return (long) Float.BYTES * singles.length + (long) Double.BYTES * doubles.length;
  }

  /** Adds the products with {@code count} vectors, using each leaf for all while it is in cache. */
  void multiplyAdd(
      boolean transposed,
      int count,
      double[] x,
      int xStride,
      double[] y,
      int yStride,
      Scratch scratch) {
    for (int i = 0; i < leaves.length; i++) {
      for (int v = 0; v < count && leaves[i].rank() != 0; v++) {
        multiplyAdd(i, transposed, x, v * xStride, y, v * yStride, scratch);
      }
    }
  }

  private void multiplyAdd(
      int i, boolean transposed, double[] x, int xAt, double[] y, int yAt, Scratch scratch) {
    Leaf leaf = leaves[i];
    Extent at = leaf.extent();
    if (leaf.rank() == Leaf.DENSE) {
      if (transposed) {
        gather(leaf, firstStarts[i], at.rows(), x, xAt + at.row(), y, yAt + at.column(), scratch);
      } else {
        spread(leaf, firstStarts[i], at.rows(), x, xAt + at.column(), y, yAt + at.row());
      }
      return;
    }
    double[] inner = scratch.inner();
    Arrays.fill(inner, 0, leaf.rank(), 0);
    if (transposed) {
      gather(leaf, firstStarts[i], at.rows(), x, xAt + at.row(), inner, 0, scratch);
      spread(leaf, secondStarts[i], at.columns(), inner, 0, y, yAt + at.column());
    } else {
      gather(leaf, secondStarts[i], at.columns(), x, xAt + at.column(), inner, 0, scratch);
      spread(leaf, firstStarts[i], at.rows(), inner, 0, y, yAt + at.row());
    }
  }

  /** Adds the product with one factor. */
  private void spread(Leaf leaf, int at, int rows, double[] x, int xAt, double[] y, int yAt) {
    if (leaf.single()) {
      Strips.multiplyAdd(rows, leaf.width(), singles, at, x, xAt, y, yAt);
    } else {
      Strips.multiplyAdd(rows, leaf.width(), doubles, at, x, xAt, y, yAt);
    }
  }

  /** Adds the product with its transpose. */
  private void gather(
      Leaf leaf, int at, int rows, double[] x, int xAt, double[] y, int yAt, Scratch scratch) {
    if (leaf.single()) {
      Strips.multiplyTransposedAdd(rows, leaf.width(), singles, at, x, xAt, y, yAt, scratch.sums());
    } else {
      Strips.multiplyTransposedAdd(rows, leaf.width(), doubles, at, x, xAt, y, yAt);
    }
  }

  private void put(Leaf leaf, int start, int m, double[] values) {
    int at = start;
    for (int top = 0, rows; top < m; top += rows) {
      rows = Strips.height(m - top);
      for (int j = 0; j < leaf.width(); j++, at += rows) {
        if (leaf.single()) {
          for (int i = 0; i < rows; i++) {
            singles[at + i] = (float) values[j * m + top + i];
          }
        } else {
          System.arraycopy(values, j * m + top, doubles, at, rows);
        }
      }
    }
  }

  private static int take(int[] used, Leaf leaf, long count) {
    int precision = leaf.single() ? 0 : 1;
    int start = used[precision];
    used[precision] = Math.toIntExact(start + count);
    return start;
  }
}
