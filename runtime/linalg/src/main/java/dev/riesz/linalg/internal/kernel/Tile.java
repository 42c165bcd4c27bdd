package dev.riesz.linalg.internal.kernel;

/** The innermost step of a matrix product: one small block of the result. */
interface Tile {
  int WIDTH = 6;
  int MAX_HEIGHT = 16;

  /** The rows of the block: a divisor of {@link #MAX_HEIGHT}. */
  int height();

  /** Adds α A B to the block of C. Entry (p, j) of B is at {@code bo + p down + j across}. */
  void multiply(
      int k,
      double alpha,
      double[] a,
      int ao,
      int lda,
      double[] b,
      int bo,
      int down,
      int across,
      double[] c,
      int co,
      int ldc);
}
