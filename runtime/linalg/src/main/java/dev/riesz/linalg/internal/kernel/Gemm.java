package dev.riesz.linalg.internal.kernel;

import static dev.riesz.linalg.internal.kernel.Tile.WIDTH;

import java.util.Arrays;

/** Cuts a matrix product into blocks that fit the cache, and those into tiles. */
final class Gemm {
  private static final int DEPTH = 264;
  private static final int ROWS = 96;
  private static final int COLUMNS = 80 * WIDTH;

  /** From this many columns on, copying A into tile order pays. */
  private static final int PACK_A_FROM = 96;

  // One scratch array holds a block of A, a block of B, and a tile of C that overhangs its edge.
  private static final int PACKED_B = ROWS * DEPTH;
  private static final int EDGE_OF_C = PACKED_B + COLUMNS * DEPTH;

  // A plain array, so that a host's thread keeps no class of ours alive.
  private static final ThreadLocal<double[]> SCRATCH =
      ThreadLocal.withInitial(() -> new double[EDGE_OF_C + WIDTH * Tile.MAX_HEIGHT]);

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
    for (int left = 0; left < n && m > 0; left += COLUMNS) {
      int width = Math.min(COLUMNS, n - left);
      for (int p = 0; p < k; p += DEPTH) {
        int depth = Math.min(DEPTH, k - p);
        packB(width, depth, b, bo + p * down + left * across, down, across, scratch);
        for (int top = lower ? left : 0; top < m; top += ROWS) {
          int rows = Math.min(ROWS, m - top);
          addBlock(
              rows,
              lower ? Math.min(width, top - left + rows) : width,
              depth,
              lower ? top - left : width,
              alpha,
              transA,
              a,
              transA ? ao + p + top * lda : ao + top + p * lda,
              lda,
              scratch,
              c,
              co + top + left * ldc,
              ldc);
        }
      }
    }
  }

  /**
   * Adds α op(A) times the packed B to one block of C.
   *
   * @param diagonal the column at which the diagonal enters the block's first row; tiles wholly
   *     above it are skipped
   */
  private static void addBlock(
      int rows,
      int columns,
      int depth,
      int diagonal,
      double alpha,
      boolean transA,
      double[] a,
      int ao,
      int lda,
      double[] scratch,
      double[] c,
      int co,
      int ldc) {
    Tile tile = Kernels.TILE.form(2L * rows * columns * depth);
    int height = tile.height();
    int packedFrom = transA || columns >= PACK_A_FROM ? 0 : rows & -height;
    // Rows past the end of a ragged tile are dropped, so any entries of the array will do.
    if (packedFrom > 0 && ao + (depth - 1) * lda + packedFrom + height <= a.length) {
      packedFrom = rows;
    }
    for (int i = packedFrom; i < rows; i += height) {
      int high = Math.min(height, rows - i);
      if (high < height) {
        Arrays.fill(scratch, i * depth, (i + height) * depth, 0);
      }
      if (transA) {
        Dense.transpose(depth, high, a, ao + i * lda, lda, scratch, i * depth, height);
      } else {
        copy(high, depth, a, ao + i, lda, scratch, i * depth, height);
      }
    }
    for (int j = 0; j < columns; j += WIDTH) {
      int wide = Math.min(WIDTH, columns - j);
      int bo = PACKED_B + j * depth;
      for (int i = Math.max(0, j - diagonal) & -height; i < rows; i += height) {
        boolean packed = i >= packedFrom;
        double[] left = packed ? scratch : a;
        int leftAt = packed ? i * depth : ao + i;
        int leftAcross = packed ? height : lda;
        int high = Math.min(height, rows - i);
        int at = co + i + j * ldc;
        if (wide == WIDTH && high == height) {
          tile.multiply(depth, alpha, left, leftAt, leftAcross, scratch, bo, c, at, ldc);
        } else {
          copy(high, wide, c, at, ldc, scratch, EDGE_OF_C, height);
          tile.multiply(
              depth, alpha, left, leftAt, leftAcross, scratch, bo, scratch, EDGE_OF_C, height);
          copy(high, wide, scratch, EDGE_OF_C, height, c, at, ldc);
        }
      }
    }
  }

  /** Entry (p, j) of B is at {@code bo + p down + j across}. Zeros fill up the last tile. */
  private static void packB(
      int columns, int depth, double[] b, int bo, int down, int across, double[] scratch) {
    int whole = columns - columns % WIDTH;
    for (int j = 0; j < whole; j += WIDTH) {
      packTileOfB(depth, b, bo + j * across, down, across, scratch, PACKED_B + j * depth);
    }
    if (whole < columns) {
      int to = PACKED_B + whole * depth;
      Arrays.fill(scratch, to, to + WIDTH * depth, 0);
      for (int j = whole; j < columns; j++) {
        for (int p = 0; p < depth; p++) {
          scratch[to + p * WIDTH + j - whole] = b[bo + p * down + j * across];
        }
      }
    }
  }

  private static void packTileOfB(
      int depth, double[] b, int from, int down, int across, double[] scratch, int to) {
    for (int end = to + WIDTH * depth; to < end; to += WIDTH, from += down) {
      scratch[to] = b[from];
      scratch[to + 1] = b[from + across];
      scratch[to + 2] = b[from + 2 * across];
      scratch[to + 3] = b[from + 3 * across];
      scratch[to + 4] = b[from + 4 * across];
    }
  }

  private static void copy(int m, int n, double[] a, int ao, int lda, double[] b, int bo, int ldb) {
    for (int j = 0; j < n; j++) {
      System.arraycopy(a, ao + j * lda, b, bo + j * ldb, m);
    }
  }
}
