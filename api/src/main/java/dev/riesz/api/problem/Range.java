package dev.riesz.api.problem;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * A closed interval of values.
 *
 * @param min the lower end, which may be −∞
 * @param max the upper end, which may be ∞
 */
public record Range(double min, double max) {
  /** Every number. */
  public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** From the least of some values to the greatest. */
  public static Range of(double... values) {
    DoubleSummaryStatistics statistics = Arrays.stream(values).summaryStatistics();
    return new Range(statistics.getMin(), statistics.getMax());
  }

  /** The smallest range that holds this one and another. */
  public Range join(Range other) {
    return new Range(Math.min(min, other.min), Math.max(max, other.max));
  }

  /** Whether a value lies in this range. */
  public boolean contains(double value) {
    return min <= value && value <= max;
  }

  /** The distance between the ends. */
  public double width() {
    return max - min;
  }
}
