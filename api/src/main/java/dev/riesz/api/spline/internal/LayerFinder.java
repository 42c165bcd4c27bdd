package dev.riesz.api.spline.internal;

import dev.riesz.api.internal.quadrature.Gauss;
import dev.riesz.api.problem.Field;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Bisects the intervals of one axis in which a field is not yet a polynomial. A layer thinner than
 * the gap to the first Gauss point shows only at an interval's ends, so the test compares the field
 * there with the polynomial through the Gauss points, along a few lines across the box.
 */
final class LayerFinder {
  /** The most cuts added to an axis, by dimension, since the grid is their product. */
  private static final int[] MOST_CUTS = {2000, 200, 48};

  /** Lines along each other axis, by dimension. */
  private static final int[] LINES = {1, 7, 3};

  private record Interval(double from, double to, double hidden) {}

  private final double[][] breakpoints;
  private final double[] nodes;
  private final double[] toLower;
  private final double[] toUpper;
  private final double[][] lines;
  private final double volume;

  LayerFinder(double[][] breakpoints, Gauss gauss) {
    this.breakpoints = breakpoints;
    nodes = gauss.nodes;
    toLower = gauss.interpolation(0);
    toUpper = gauss.interpolation(1);
    lines =
        Arrays.stream(breakpoints)
            .map(cuts -> lines(cuts, LINES[breakpoints.length - 1]))
            .toArray(double[][]::new);
    volume = Arrays.stream(breakpoints).mapToDouble(LayerFinder::span).reduce(1, (a, b) -> a * b);
  }

  /**
   * The axis's breakpoints, and more, until no interval hides a squared norm above the threshold.
   */
  double[] refine(int axis, Field field, double threshold) {
    PriorityQueue<Interval> worst =
        new PriorityQueue<>(Comparator.comparingDouble(Interval::hidden).reversed());
    inspect(axis, field, breakpoints[axis], threshold, worst);
    int count = breakpoints[axis].length;
    double[] cuts = Arrays.copyOf(breakpoints[axis], count + MOST_CUTS[breakpoints.length - 1]);
    while (!worst.isEmpty() && count < cuts.length) {
      Interval interval = worst.remove();
      double middle = (interval.from() + interval.to()) / 2;
      if (middle - interval.from() > 16 * Math.ulp(middle)) {
        cuts[count++] = middle;
        inspect(
            axis, field, new double[] {interval.from(), middle, interval.to()}, threshold, worst);
      }
    }
    Arrays.sort(cuts, 0, count);
    return Arrays.copyOf(cuts, count);
  }

  private void inspect(
      int axis, Field field, double[] cuts, double threshold, Queue<Interval> found) {
    int stride = nodes.length + 1;
    double[] points = new double[(cuts.length - 1) * stride + 1];
    for (int i = 0; i < points.length; i++) {
      int e = i / stride;
      points[i] =
          i % stride == 0 ? cuts[e] : cuts[e] + (cuts[e + 1] - cuts[e]) * nodes[i % stride - 1];
    }
    double[][] grid = lines.clone();
    grid[axis] = points;
    double[] values = field.onGrid(grid);
    int inner = 1;
    for (int d = axis + 1; d < grid.length; d++) {
      inner *= grid[d].length;
    }
    int lineCount = values.length / points.length;
    for (int e = 0; e < cuts.length - 1; e++) {
      double sum = 0;
      for (int line = 0; line < lineCount; line++) {
        sum +=
            squaredMisfit(
                values, (line / inner * points.length + e * stride) * inner + line % inner, inner);
      }
      double hidden = sum / lineCount * volume * (cuts[e + 1] - cuts[e]) / span(breakpoints[axis]);
      if (hidden > threshold && Double.isFinite(hidden)) {
        found.add(new Interval(cuts[e], cuts[e + 1], hidden));
      }
    }
  }

  private double squaredMisfit(double[] values, int start, int step) {
    double lower = values[start];
    double upper = values[start + (nodes.length + 1) * step];
    for (int k = 0; k < nodes.length; k++) {
      lower -= toLower[k] * values[start + (k + 1) * step];
      upper -= toUpper[k] * values[start + (k + 1) * step];
    }
    return lower * lower + upper * upper;
  }

  /** Golden-ratio steps, which do not all fall on the zeros of any sine. */
  private static double[] lines(double[] cuts, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToDouble(k -> cuts[0] + span(cuts) * (k * 0.6180339887498949 % 1))
        .sorted()
        .toArray();
  }

  private static double span(double[] cuts) {
    return cuts[cuts.length - 1] - cuts[0];
  }
}
