package dev.riesz.linalg.internal.kernel;

/** The vector and matrix-vector loops behind {@link Dense}, which describes them. */
interface Loops {
  /** The rows of a product are a multiple of this, which keeps the vector loops free of tails. */
  int STEP = 8;

  /** The same for a transposed product. */
  int SUM_STEP = 4;

  double dot(int n, double[] x, int xo, double[] y, int yo);

  void gemv(
      int m,
      int n,
      double alpha,
      double[] a,
      int ao,
      int lda,
      double[] x,
      int xo,
      double[] y,
      int yo);

  void gemv(
      int m,
      int n,
      double alpha,
      float[] a,
      int ao,
      int lda,
      double[] x,
      int xo,
      double[] y,
      int yo);

  void gemvTransposed(
      int m,
      int n,
      double alpha,
      double[] a,
      int ao,
      int lda,
      double[] x,
      int xo,
      double[] y,
      int yo);

  void gemvTransposed(
      int m,
      int n,
      double alpha,
      float[] a,
      int ao,
      int lda,
      double[] x,
      int xo,
      double[] y,
      int yo);
}
