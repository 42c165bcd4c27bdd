package dev.riesz.cli.internal.sweep;

import dev.riesz.api.Parameter;
import dev.riesz.internal.study.Row;
import dev.riesz.output.picture.Axis;
import dev.riesz.output.picture.Histogram;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One column of the converged rows, seen in two passes: first its extent, and then its histogram.
 */
final class Quantity {
  private static final int MOST_BINS = 40;

  private final String name;
  private final boolean wantsLog;
  private final ToDoubleFunction<Row> column;
  private final DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
  private double[] edges = {};
  private double[] counts = {};
  private boolean whole = true;

  /** The axis is logarithmic if that is wanted and every value is positive. */
  Quantity(String name, boolean wantsLog, ToDoubleFunction<Row> column) {
    this.name = name;
    this.wantsLog = wantsLog;
    this.column = column;
  }

  String name() {
    return name;
  }

  /** The first pass. */
  void measure(Row row) {
    double value = column.applyAsDouble(row);
    if (Double.isFinite(value)) {
      extent.accept(value);
      whole &= value == Math.rint(value);
    }
  }

  boolean exists() {
    return extent.getCount() > 0;
  }

  boolean varies() {
    return extent.getMax() > extent.getMin();
  }

  Axis axis() {
    return isLog() ? Axis.log(name) : Axis.linear(name);
  }

  double[] values(List<Row> rows) {
    return rows.stream().mapToDouble(column).toArray();
  }

  /** The second pass. */
  void count(Row row) {
    double value = column.applyAsDouble(row);
    if (Double.isFinite(value)) {
      if (counts.length == 0) {
        edges = edges();
        counts = new double[edges.length - 1];
      }
      int found = Arrays.binarySearch(edges, value);
      counts[Math.max(0, Math.min(counts.length - 1, found >= 0 ? found : -found - 2))]++;
    }
  }

  Histogram histogram() {
    return new Histogram("Histogram of " + name, axis(), edges, counts);
  }

  private boolean isLog() {
    return wantsLog && varies() && extent.getMin() > 0;
  }

  private double[] edges() {
    double low = extent.getMin();
    double high = extent.getMax();
    if (whole && !isLog()) {
      // Bins of whole numbers hold equally many each, or the bars would show a false pattern.
      double width = Math.ceil((high - low + 1) / MOST_BINS);
      return IntStream.rangeClosed(0, (int) Math.ceil((high - low + 1) / width))
          .mapToDouble(i -> low - 0.5 + i * width)
          .toArray();
    }
    double margin = varies() ? 0 : Math.abs(low) / 100;
    int bins =
        varies() ? (int) Math.min(MOST_BINS, Math.ceil(Math.sqrt((double) extent.getCount()))) : 1;
    Parameter range =
        isLog()
            ? Parameter.log(name, low, high)
            : Parameter.linear(name, low - margin, high + margin);
    return IntStream.rangeClosed(0, bins)
        .mapToDouble(i -> range.fromUnit((double) i / bins))
        .toArray();
  }
}
