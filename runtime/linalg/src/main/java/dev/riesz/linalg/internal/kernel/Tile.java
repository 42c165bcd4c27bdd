package dev.riesz.linalg.internal.kernel;

/** The innermost step of a matrix product: one small block of the result. */
interface Tile {
  /**
   * The columns of the block. Two vectors by five columns make ten sums, which leaves three of the
   * sixteen AVX2 registers spare. With six columns the compiler spills sums, and the speed halves.
   */
  int WIDTH = 5;

  int MAX_HEIGHT = 16;

  /** The rows of the block: a divisor of {@link #MAX_HEIGHT}. */
  int height();

  /**
   * Adds α A B to the block of C. B is k × {@link #WIDTH}, packed row by row: with a fixed stride,
   * the compiler moves its bounds checks out of the loop.
   */
  void multiply(
      int k,
      double alpha,
      double[] a,
      int ao,
      int lda,
      double[] b,
      int bo,
      double[] c,
      int co,
      int ldc);
}
