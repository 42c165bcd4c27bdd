package dev.riesz.internal.study;

import dev.riesz.study.StudyColumn;
import java.util.Arrays;

/**
 * A histogram of values whose range is not known beforehand. Its bins have a power of two as their
 * width, and pairs of them merge when a value falls too far out, so every count stays exact.
 */
final class DyadicBins {
  private static final int MOST_BINS = 40;

  /** The bins of the first value are this many binary digits narrower than it is large. */
  private static final int FIRST_DIGITS = 40;

  /** Bin i is kept at i modulo the length, which is a power of two above the most bins. */
  private long[] counts = new long[64];

  private int exponent;
  private double inverseWidth;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private long total;

  void add(double value) {
    if (total == 0) {
      exponent = Math.max(Double.MIN_EXPONENT, Math.getExponent(value) - FIRST_DIGITS);
      inverseWidth = Math.scalb(1.0, -exponent);
      min = value;
      max = value;
    } else if (value < min || value > max) {
      while (!(span(Math.min(min, value), Math.max(max, value)) <= MOST_BINS)) {
        merge();
      }
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
    counts[slot(bin(value))]++;
    total++;
  }

  /**
   * The bins, no more than the root of the count suggests.
   *
   * @param whole whether all values are whole numbers, which then stand in the middle of their bins
   */
  StudyColumn.Bins bins(boolean whole) {
    if (total == 0) {
      return new StudyColumn.Bins(new double[] {0}, new double[0]);
    } else if (min == max) {
      double margin = whole ? 0.5 : Math.abs(min) / 100;
      return new StudyColumn.Bins(
          new double[] {min - margin, min + margin}, new double[] {(double) total});
    }
    DyadicBins coarse = new DyadicBins();
    coarse.counts = counts;
    coarse.exponent = exponent;
    coarse.inverseWidth = inverseWidth;
    coarse.min = min;
    coarse.max = max;
    while (whole ? coarse.exponent < 0 : coarse.span(min, max) > 2 + Math.sqrt((double) total)) {
      coarse.merge();
    }
    long first = coarse.bin(min);
    double[] edges = new double[(int) coarse.span(min, max) + 1];
    double[] heights = new double[edges.length - 1];
    Arrays.setAll(
        edges, i -> Math.scalb((double) (first + i), coarse.exponent) - (whole ? 0.5 : 0));
    Arrays.setAll(heights, i -> (double) coarse.counts[slot(first + i)]);
    return new StudyColumn.Bins(edges, heights);
  }

  private double span(double low, double high) {
    return floor(high) - floor(low) + 1;
  }

  private long bin(double value) {
    return (long) floor(value);
  }

  private double floor(double value) {
    double bin = Math.floor(value * inverseWidth);
    // A tiny negative value can underflow to -0, and still belongs below zero.
    return value < 0 && bin == 0 ? -1 : bin;
  }

  private int slot(long bin) {
    return (int) (bin & (counts.length - 1));
  }

  private void merge() {
    long[] merged = new long[counts.length];
    for (long bin = bin(min), last = bin(max); bin <= last; bin++) {
      merged[slot(bin >> 1)] += counts[slot(bin)];
    }
    counts = merged;
    exponent++;
    inverseWidth = Math.scalb(1.0, -exponent);
  }
}
