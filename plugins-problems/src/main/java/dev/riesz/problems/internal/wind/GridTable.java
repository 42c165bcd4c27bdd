package dev.riesz.problems.internal.wind;

import dev.riesz.api.BadInputException;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Points;
import dev.riesz.api.text.Numbers;
import dev.riesz.problems.internal.affine.Algebra;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Rows that fill a tensor grid over a box. Between them, data is linear along each axis. */
final class GridTable {
  /** Coordinates within this share of the box's extent are one. */
  private static final double SAME = 1e-7;

  /** The ends may have been saved with five digits. */
  private static final double ROUNDED = 6e-5;

  private final double[][] axes;

  /** The row at each node. The last axis runs fastest. */
  private final int[] rows;

  GridTable(String name, Points positions, Domain box) {
    axes = new double[box.dimension()][];
    double nodes = 1;
    for (int d = 0; d < axes.length; d++) {
      axes[d] = lines(positions, d, SAME * (box.upper(d) - box.lower(d)));
      nodes *= axes[d].length;
      double first = axes[d][0];
      double last = axes[d][axes[d].length - 1];
      double slack = ROUNDED * Math.max(Math.abs(box.lower(d)), Math.abs(box.upper(d)));
      if (first == last
          || Math.max(Math.abs(first - box.lower(d)), Math.abs(last - box.upper(d))) > slack) {
        throw mismatch(
            name,
            "its %s runs from %s to %s, and the box's from %s to %s"
                .formatted(
                    Algebra.COORDINATES.get(d),
                    Numbers.brief(first),
                    Numbers.brief(last),
                    Numbers.brief(box.lower(d)),
                    Numbers.brief(box.upper(d))));
      }
    }
    String gaps = "its %s rows do not fill a grid".formatted(positions.size());
    if (nodes > positions.size()) {
      throw mismatch(name, gaps);
    }
    rows = new int[(int) nodes];
    Arrays.fill(rows, -1);
    for (int row = 0; row < positions.size(); row++) {
      int node = 0;
      for (int d = 0; d < axes.length; d++) {
        node = node * axes[d].length + lineBelow(d, positions.get(row, d));
      }
      rows[node] = row;
    }
    if (Arrays.stream(rows).anyMatch(row -> row < 0)) {
      throw mismatch(name, gaps);
    }
  }

  /** A field for each column, which has a value for each row. */
  List<Field> interpolate(List<double[]> columns) {
    return columns.stream().<Field>map(column -> point -> value(column, point, 0, 0)).toList();
  }

  private double value(double[] column, double[] point, int axis, int node) {
    if (axis == axes.length) {
      return column[rows[node]];
    }
    double[] lines = axes[axis];
    int below = Math.max(0, Math.min(lines.length - 2, lineBelow(axis, point[axis])));
    double share = (point[axis] - lines[below]) / (lines[below + 1] - lines[below]);
    double low = value(column, point, axis + 1, node * lines.length + below);
    return low + share * (value(column, point, axis + 1, node * lines.length + below + 1) - low);
  }

  private int lineBelow(int axis, double coordinate) {
    int found = Arrays.binarySearch(axes[axis], coordinate + 0.0);
    return found >= 0 ? found : -found - 2;
  }

  private static double[] lines(Points positions, int axis, double same) {
    double[] all =
        IntStream.range(0, positions.size())
            .mapToDouble(row -> positions.get(row, axis) + 0.0)
            .sorted()
            .toArray();
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || all[i] - all[i - 1] > same)
        .mapToDouble(i -> all[i])
        .toArray();
  }

  private static BadInputException mismatch(String name, String fact) {
    return new BadInputException(
        "%s does not match the box: %s. Give a row for each node of a grid over the box, or give the table's own mesh as mesh.file."
            .formatted(name, fact));
  }
}
