package dev.riesz.internal.time;

/** The size of a run's solution, which its errors are relative to. */
final class RunScale {
  /** The end counts as at least this share of the peak, so that what is left over has no error. */
  private static final double FADED = 0.01;

  private double last;
  private double peak;
  private double rootOfSquares;
  private int count;

  void add(double size) {
    last = size;
    peak = Math.max(peak, size);
    rootOfSquares = Math.hypot(rootOfSquares, size);
    count++;
  }

  double last() {
    return last;
  }

  RunError relative(RunError error) {
    return new RunError(
        share(error.end(), Math.max(last, FADED * peak)),
        share(error.usual(), rootOfSquares / Math.sqrt(count)));
  }

  private static double share(double error, double size) {
    return error == 0 ? 0 : Math.min(1, error / size);
  }
}
