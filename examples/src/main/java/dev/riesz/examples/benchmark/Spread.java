package dev.riesz.examples.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Measurements, shown as their median with the least and the greatest. */
record Spread(double... values) {
  double median() {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** The ratios of measurements that were taken in pairs. */
  Spread over(Spread other) {
    return new Spread(
        IntStream.range(0, values.length).mapToDouble(i -> values[i] / other.values[i]).toArray());
  }

  Spread times(double factor) {
    return new Spread(Arrays.stream(values).map(value -> value * factor).toArray());
  }

  /** Of times in seconds. */
  String milliseconds() {
    return times(1e3).toString();
  }

  @Override
  public String toString() {
    String least = figure(Arrays.stream(values).min().orElseThrow());
    String greatest = figure(Arrays.stream(values).max().orElseThrow());
    return least.equals(greatest) ? least : figure(median()) + " (" + least + "–" + greatest + ")";
  }

  /** Two significant digits, with an exponent. */
  static String small(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%.1e", value) : "–";
  }

  /** Three significant digits. */
  static String figure(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString()
        : "–";
  }
}
