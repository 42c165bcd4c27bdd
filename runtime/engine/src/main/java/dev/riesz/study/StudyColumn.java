package dev.riesz.study;

import dev.riesz.api.Scale;

/**
 * One column of numbers, with its statistics over the converged rows that have a value. A figure
 * that does not exist is NaN. Its {@code toString()} gives the statistics in words. Hosts do not
 * implement this.
 */
public interface StudyColumn {
  /** What a column can hold. Later releases may add kinds. */
  enum Kind {
    /** A parameter, or the number of the load. */
    INPUT,
    /** What every solve reports, such as its residual. */
    FIGURE,
    /** The solution at a position. */
    PROBE,
    /** One of the problem's quantities. */
    QUANTITY,
    /** The derivative of a probe or a quantity with respect to a parameter. */
    GRADIENT,
    /** The peak in time of a probe or a quantity, or the time of that peak. */
    PEAK
  }

  /**
   * A histogram. Hosts do not construct this.
   *
   * @param edges the ascending ends of the bins, one more than there are counts
   * @param counts how many values each bin holds
   */
  record Bins(double[] edges, double[] counts) {}

  /** Its heading in the CSV file, such as {@code probe_1}. */
  String name();

  /** What a picture calls it, such as {@code u(0.5, 0.5)}. */
  String label();

  /** What it holds. */
  Kind kind();

  /** The number of values. */
  long count();

  /** Their mean. */
  double mean();

  /** Their sample standard deviation, which divides by {@code count - 1}; zero for one value. */
  double standardDeviation();

  /** The least. */
  double min();

  /** The greatest. */
  double max();

  /** Every value, in at most 40 equal bins. On a log scale, only those above zero. */
  Bins bins(Scale scale);
}
