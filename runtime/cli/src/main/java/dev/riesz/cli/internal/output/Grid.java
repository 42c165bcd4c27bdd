package dev.riesz.cli.internal.output;

import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.Points;
import java.util.Arrays;

/**
 * A tensor grid to sample a field on. The last axis runs fastest.
 *
 * @param axes the ascending nodes of each direction
 */
public record Grid(double[][] axes) {
  private static final int MOST_NODES = 1_200_000;

  /** Cuts every element into equal parts: as many as show its polynomial, and as fit a budget. */
  public static Grid over(Evaluator evaluator) {
    double[][] breakpoints = evaluator.breakpoints();
    double elements =
        Arrays.stream(breakpoints).mapToDouble(ends -> ends.length - 1).reduce(1, (a, b) -> a * b);
    int wanted =
        Math.max(1, evaluator.degree())
            * (breakpoints.length == 1 ? 8 : breakpoints.length == 2 ? 2 : 1);
    int affordable = (int) Math.pow(MOST_NODES / elements, 1.0 / breakpoints.length);
    return subdividing(breakpoints, Math.max(1, Math.min(wanted, affordable)));
  }

  /** Cuts every element into so many parts in each direction. */
  public static Grid subdividing(double[][] breakpoints, int parts) {
    double[][] axes = new double[breakpoints.length][];
    for (int d = 0; d < axes.length; d++) {
      double[] ends = breakpoints[d];
      axes[d] = new double[(ends.length - 1) * parts + 1];
      Arrays.setAll(
          axes[d],
          i ->
              i % parts == 0
                  ? ends[i / parts]
                  : ends[i / parts]
                      + (ends[i / parts + 1] - ends[i / parts]) * (i % parts) / parts);
    }
    return new Grid(axes);
  }

  public int dimension() {
    return axes.length;
  }

  /** The number of nodes. */
  public int size() {
    return Arrays.stream(axes).mapToInt(axis -> axis.length).reduce(1, Math::multiplyExact);
  }

  /** The number of boxes between the nodes. */
  public int cells() {
    return Arrays.stream(axes).mapToInt(axis -> axis.length - 1).reduce(1, Math::multiplyExact);
  }

  /** The position of every node. */
  public Points points() {
    double[] coordinates = new double[size() * axes.length];
    for (int node = 0; node < coordinates.length / axes.length; node++) {
      int rest = node;
      for (int d = axes.length - 1; d >= 0; d--) {
        coordinates[node * axes.length + d] = axes[d][rest % axes[d].length];
        rest /= axes[d].length;
      }
    }
    return new Points(axes.length, coordinates);
  }

  /** Gives each cell the value of the element that it is a part of. */
  public double[] spread(double[][] breakpoints, double[] byElement) {
    double[] byCell = new double[cells()];
    for (int cell = 0; cell < byCell.length; cell++) {
      int rest = cell;
      int element = 0;
      int stride = 1;
      for (int d = axes.length - 1; d >= 0; d--) {
        int cells = axes[d].length - 1;
        int elements = breakpoints[d].length - 1;
        element += stride * (rest % cells / (cells / elements));
        stride *= elements;
        rest /= cells;
      }
      byCell[cell] = byElement[element];
    }
    return byCell;
  }
}
