package dev.riesz.linalg.internal.kernel;

/**
 * Products with the first m rows of a matrix in {@link Strips}, where m is a multiple of {@link
 * Strips#LOW}. Every form gives the same bits.
 */
interface StripLoops {
  /** y += A x. */
  void multiplyAdd(int m, int n, float[] a, int at, double[] x, int xAt, double[] y, int yAt);

  /** Adds entry (i, j) times xᵢ to sum i mod {@link Strips#LOW} of column j. */
  void addColumnSums(int m, int n, float[] a, int at, double[] x, int xAt, double[] sums);
}
