package dev.riesz.linalg.internal.kernel;

import java.util.Arrays;

/** Cuts a matrix product into blocks that fit the cache, and those into tiles. */
final class Gemm {
  private static final int DEPTH = 256;
  private static final int ROWS = 128;

  /** From this many columns on, copying A into tile order pays. */
  private static final int PACKED_COLUMNS = 96;

  private static final int EDGE_OF_B = ROWS * DEPTH;
  private static final int EDGE_OF_C = EDGE_OF_B + Tile.WIDTH * DEPTH;

  // A plain array, so that a host's thread keeps no class of ours alive.
  private static final ThreadLocal<double[]> SCRATCH =
      ThreadLocal.withInitial(() -> new double[EDGE_OF_C + Tile.WIDTH * Tile.MAX_HEIGHT]);

  private Gemm() {}

  /** Adds α op(A) op(B) to C, or only to the tiles that reach its lower triangle. */
  static void add(
      boolean lower,
      boolean transA,
      boolean transB,
      int m,
      int n,
      int k,
      double alpha,
      double[] a,
      int ao,
      int lda,
      double[] b,
      int bo,
      int ldb,
      double[] c,
      int co,
      int ldc) {
    double[] scratch = SCRATCH.get();
    int down = transB ? ldb : 1;
    int across = transB ? 1 : ldb;
    int wholeColumns = n - n % Tile.WIDTH;
    for (int p = 0; p < k; p += DEPTH) {
      int depth = Math.min(DEPTH, k - p);
      if (wholeColumns < n) {
        packEdge(
            n - wholeColumns,
            depth,
            b,
            bo + p * down + wholeColumns * across,
            down,
            across,
            scratch);
      }
      for (int top = 0; top < m; top += ROWS) {
        int rows = Math.min(ROWS, m - top);
        int columns = lower ? Math.min(n, top + rows) : n;
        Tile tile = Gates.TILE.pick(2L * rows * columns * depth);
        int height = tile.height();
        int corner = transA ? ao + p + top * lda : ao + top + p * lda;
        int packedFrom = transA || columns >= PACKED_COLUMNS ? 0 : rows & -height;
        // Rows past the end of a ragged tile are dropped, so any entries of the array will do.
        if (packedFrom > 0 && corner + (depth - 1) * lda + packedFrom + height <= a.length) {
          packedFrom = rows;
        }
        for (int i = packedFrom; i < rows; i += height) {
          pack(
              transA,
              Math.min(height, rows - i),
              height,
              depth,
              a,
              corner + (transA ? i * lda : i),
              lda,
              scratch,
              i * depth);
        }
        for (int j = 0; j < columns; j += Tile.WIDTH) {
          boolean edge = j >= wholeColumns;
          double[] right = edge ? scratch : b;
          int rightAt = edge ? EDGE_OF_B : bo + p * down + j * across;
          int rightDown = edge ? Tile.WIDTH : down;
          int rightAcross = edge ? 1 : across;
          for (int i = lower ? Math.max(0, j - top) & -height : 0; i < rows; i += height) {
            boolean packed = i >= packedFrom;
            double[] left = packed ? scratch : a;
            int leftAt = packed ? i * depth : corner + i;
            int leftAcross = packed ? height : lda;
            int at = co + top + i + j * ldc;
            if (!edge && i + height <= rows) {
              tile.multiply(
                  depth,
                  alpha,
                  left,
                  leftAt,
                  leftAcross,
                  right,
                  rightAt,
                  rightDown,
                  rightAcross,
                  c,
                  at,
                  ldc);
            } else {
              int high = Math.min(height, rows - i);
              int wide = Math.min(Tile.WIDTH, n - j);
              copy(high, wide, c, at, ldc, scratch, EDGE_OF_C, height);
              tile.multiply(
                  depth,
                  alpha,
                  left,
                  leftAt,
                  leftAcross,
                  right,
                  rightAt,
                  rightDown,
                  rightAcross,
                  scratch,
                  EDGE_OF_C,
                  height);
              copy(high, wide, scratch, EDGE_OF_C, height, c, at, ldc);
            }
          }
        }
      }
    }
  }

  private static void pack(
      boolean transposed,
      int rows,
      int height,
      int depth,
      double[] a,
      int ao,
      int lda,
      double[] scratch,
      int at) {
    if (rows < height) {
      Arrays.fill(scratch, at, at + height * depth, 0);
    }
    if (transposed) {
      Dense.transpose(depth, rows, a, ao, lda, scratch, at, height);
    } else {
      copy(rows, depth, a, ao, lda, scratch, at, height);
    }
  }

  private static void packEdge(
      int columns, int depth, double[] b, int bo, int down, int across, double[] scratch) {
    Arrays.fill(scratch, EDGE_OF_B, EDGE_OF_B + Tile.WIDTH * depth, 0);
    for (int j = 0; j < columns; j++) {
      for (int p = 0; p < depth; p++) {
        scratch[EDGE_OF_B + p * Tile.WIDTH + j] = b[bo + p * down + j * across];
      }
    }
  }

  private static void copy(int m, int n, double[] a, int ao, int lda, double[] b, int bo, int ldb) {
    for (int j = 0; j < n; j++) {
      System.arraycopy(a, ao + j * lda, b, bo + j * ldb, m);
    }
  }
}
