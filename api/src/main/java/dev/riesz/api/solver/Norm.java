package dev.riesz.api.solver;

/** The Euclidean norm, also where the squares of the entries would overflow or underflow. */
public final class Norm {
  /** A smaller sum of squares may have lost digits to underflow. */
  private static final double SMALLEST_SQUARE = 1e-280;

  private Norm() {}

  /**
   * The norm of {@code count} entries from {@code offset}, given the sum of their squares as the
   * caller's own dot product found it. The entries are read only if that sum cannot be trusted.
   */
  public static double fromSquares(double squares, double[] x, int offset, int count) {
    if (squares > SMALLEST_SQUARE && squares < Double.POSITIVE_INFINITY) {
      return Math.sqrt(squares);
    }
    double largest = 0;
    for (int i = offset; i < offset + count; i++) {
      largest = Math.max(largest, Math.abs(x[i]));
    }
    if (largest == 0 || !Double.isFinite(largest)) {
      return largest;
    }
    double sum = 0;
    for (int i = offset; i < offset + count; i++) {
      sum += (x[i] / largest) * (x[i] / largest);
    }
    return largest * Math.sqrt(sum);
  }
}
