package dev.riesz.linalg.internal.cluster;

import dev.riesz.api.problem.Points;
import java.util.Comparator;

/** Cuts across the longest side of the bounding box, near the median. */
public final class GeometricBisector implements Bisector {
  /** How far a cut may move from the median to pass between two lines of a grid. */
  private static final double SLACK = 0.12;

  private final Points rowPoints;
  private final Points columnPoints;

  /** Takes a position for each row and each column, in the same number of dimensions. */
  public GeometricBisector(Points rowPoints, Points columnPoints) {
    this.rowPoints = rowPoints;
    this.columnPoints = columnPoints;
  }

  @Override
  public Cut split(Range rows, Range columns) {
    int longest = 0;
    double most = 0;
    for (int axis = 0; axis < rowPoints.dimension(); axis++) {
      double width = width(rowPoints, rows, axis) + width(columnPoints, columns, axis);
      if (width > most * (1 + 1e-9)) {
        most = width;
        longest = axis;
      }
    }
    return new Cut(cut(rowPoints, rows, longest), cut(columnPoints, columns, longest));
  }

  private static double width(Points points, Range range, int axis) {
    var values = range.indices().mapToDouble(i -> points.get(i, axis)).summaryStatistics();
    return range.size() == 0 ? 0 : values.getMax() - values.getMin();
  }

  private static int cut(Points points, Range range, int axis) {
    Comparator<Integer> along = Comparator.comparingDouble(i -> points.get(i, axis));
    for (int k = 1; k < points.dimension(); k++) {
      int other = (axis + k) % points.dimension();
      along = along.thenComparingDouble(i -> points.get(i, other));
    }
    range.sort(along);
    int[] order = range.order();
    for (int shift = 0; shift <= SLACK * range.size(); shift++) {
      for (int at : new int[] {range.middle() - shift, range.middle() + shift}) {
        if (at > range.from() && points.get(order[at - 1], axis) < points.get(order[at], axis)) {
          return at;
        }
      }
    }
    return range.middle();
  }
}
