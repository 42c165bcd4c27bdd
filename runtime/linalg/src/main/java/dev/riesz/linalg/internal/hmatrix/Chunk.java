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
  private static final int ROW = 0;
  private static final int COLUMN = 1;
  private static final int ROWS = 2;
  private static final int COLUMNS = 3;
  private static final int RANK = 4;
  private static final int SINGLE = 5;
  private static final int FIRST = 6;
  private static final int SECOND = 7;
  private static final int FIELDS = 8;

  private final Leaf[] leaves;

  /** Each leaf's shape and offsets in one array, since an object for each would miss the cache. */
  private final int[] table;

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
    table = new int[FIELDS * leaves.size()];
    int[] used = new int[2];
    for (int i = 0; i < leaves.size(); i++) {
      Leaf leaf = this.leaves[i];
      Extent at = leaf.extent();
      int first = take(used, leaf, (long) at.rows() * leaf.width());
      int[] fields = {
        at.row(), at.column(), at.rows(), at.columns(), leaf.rank(), leaf.single() ? 1 : 0, first
      };
      System.arraycopy(fields, 0, table, FIELDS * i, fields.length);
    }
    for (int i = 0; i < leaves.size(); i++) {
      Leaf leaf = this.leaves[i];
      table[FIELDS * i + SECOND] =
          take(used, leaf, (long) leaf.extent().columns() * Math.max(leaf.rank(), 0));
    }
    singles = new float[used[0]];
    doubles = new double[used[1]];
  }

  /** Stores a dense leaf, or the factor A of a low-rank one, given by columns. */
  public void putFirst(int i, double[] values) {
    put(leaves[i], table[FIELDS * i + FIRST], leaves[i].extent().rows(), values);
  }

  /** Stores the factor B of a low-rank leaf, given by columns. */
  public void putSecond(int i, double[] values) {
    put(leaves[i], table[FIELDS * i + SECOND], leaves[i].extent().columns(), values);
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
    for (int leaf = 0; leaf < table.length; leaf += FIELDS) {
      for (int v = 0; v < count && table[leaf + RANK] != 0; v++) {
        multiplyAdd(leaf, transposed, x, v * xStride, y, v * yStride, scratch);
      }
    }
  }

  private void multiplyAdd(
      int leaf, boolean transposed, double[] x, int xAt, double[] y, int yAt, Scratch scratch) {
    boolean single = table[leaf + SINGLE] != 0;
    int rank = table[leaf + RANK];
    int from = xAt + table[leaf + (transposed ? ROW : COLUMN)];
    int to = yAt + table[leaf + (transposed ? COLUMN : ROW)];
    int in = table[leaf + (transposed ? ROWS : COLUMNS)];
    int out = table[leaf + (transposed ? COLUMNS : ROWS)];
    if (rank != Leaf.DENSE) {
      double[] inner = scratch.inner();
      Arrays.fill(inner, 0, rank, 0);
      gather(
          single,
          in,
          rank,
          table[leaf + (transposed ? FIRST : SECOND)],
          x,
          from,
          inner,
          0,
          scratch);
      spread(single, out, rank, table[leaf + (transposed ? SECOND : FIRST)], inner, 0, y, to);
    } else if (transposed) {
      gather(single, in, out, table[leaf + FIRST], x, from, y, to, scratch);
    } else {
      spread(single, out, in, table[leaf + FIRST], x, from, y, to);
    }
  }

  /** Adds the product with one m × n factor. */
  private void spread(
      boolean single, int m, int n, int at, double[] x, int xAt, double[] y, int yAt) {
    if (single) {
      Strips.multiplyAdd(m, n, singles, at, x, xAt, y, yAt);
    } else {
      Strips.multiplyAdd(m, n, doubles, at, x, xAt, y, yAt);
    }
  }

  /** Adds the product with its transpose. */
  private void gather(
      boolean single,
      int m,
      int n,
      int at,
      double[] x,
      int xAt,
      double[] y,
      int yAt,
      Scratch scratch) {
    if (single) {
      Strips.multiplyTransposedAdd(m, n, singles, at, x, xAt, y, yAt, scratch.sums());
    } else {
      Strips.multiplyTransposedAdd(m, n, doubles, at, x, xAt, y, yAt);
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
