package dev.riesz.internal.study;

import dev.riesz.api.Scale;
import dev.riesz.api.text.Numbers;
import dev.riesz.study.StudyColumn;
import java.util.Arrays;

/** The statistics of one column, by Welford's update in the order of the rows. */
final class ColumnStatistics implements StudyColumn {
  private final Columns.Column column;
  private final DyadicBins values = new DyadicBins();
  private final DyadicBins logarithms = new DyadicBins();
  private long count;
  private double mean;
  private double squares;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private boolean whole = true;

  ColumnStatistics(Columns.Column column) {
    this.column = column;
  }

  double in(SolvedRow row) {
    return column.reader().applyAsDouble(row);
  }

  void add(double value) {
    if (!Double.isFinite(value)) {
      return;
    }
    count++;
    double step = value - mean;
    mean += step / count;
    squares += step * (value - mean);
    min = Math.min(min, value);
    max = Math.max(max, value);
    whole &= value == Math.rint(value) && Math.abs(value) <= Integer.MAX_VALUE;
    values.add(value);
    if (value > 0) {
      logarithms.add(Math.log10(value));
    }
  }

  @Override
  public String name() {
    return column.heading().name();
  }

  @Override
  public String label() {
    return column.heading().label();
  }

  @Override
  public Kind kind() {
    return column.heading().kind();
  }

  @Override
  public long count() {
    return count;
  }

  @Override
  public double mean() {
    return ifAny(mean);
  }

  @Override
  public double standardDeviation() {
    return ifAny(Math.sqrt(squares / Math.max(1, count - 1)));
  }

  @Override
  public double min() {
    return ifAny(min);
  }

  @Override
  public double max() {
    return ifAny(max);
  }

  @Override
  public Bins bins(Scale scale) {
    if (scale == Scale.LINEAR) {
      return values.bins(whole);
    }
    Bins decades = logarithms.bins(min == max);
    return new Bins(
        Arrays.stream(decades.edges()).map(edge -> Math.pow(10, edge)).toArray(), decades.counts());
  }

  /** The statistics in words. */
  @Override
  public String toString() {
    return "mean %s, standard deviation %s, from %s to %s"
        .formatted(
            Numbers.brief(mean()),
            Numbers.brief(standardDeviation()),
            Numbers.brief(min()),
            Numbers.brief(max()));
  }

  private double ifAny(double figure) {
    return count == 0 ? Double.NaN : figure;
  }
}
