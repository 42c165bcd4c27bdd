package dev.riesz.api.spline.internal;

import dev.riesz.api.spline.Side;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A tensor grid of Gauss points over the box, or over one side. */
public final class Quadrature {
  /** Coarse meshes get this many points per element and direction, for data that varies within. */
  private static final int GENEROUS = 8;

  /** Finer ones get fewer, down to the degree + 2, to stay within this many points in all. */
  private static final double BUDGET = 300_000;

  final AxisRule[] axes;

  final Gauss gauss;

  private Quadrature(AxisRule[] axes, Gauss gauss) {
    this.gauss = gauss;
    this.axes = axes;
  }

  /** The rule for a side, or without one for the box. */
  public static Quadrature on(Spaces spaces, @Nullable Side side) {
    int across = side == null ? -1 : side.axis();
    double elements = 1;
    for (int d = 0; d < spaces.dimension(); d++) {
      elements *= d == across ? 1 : spaces.trial().get(d).elements();
    }
    int directions = spaces.dimension() - (side == null ? 0 : 1);
    int least = Math.max(spaces.trial().get(0).degree(), spaces.test().get(0).degree()) + 2;
    int count = Math.max(least, GENEROUS);
    while (count > least && elements * Math.pow(count, directions) > BUDGET) {
      count--;
    }
    return on(spaces, side, count);
  }

  /** The rule for an integral. A norm gets the fewest points that keep its matrix definite. */
  static Quadrature of(Spaces spaces, Integral integral) {
    return integral.form() instanceof NormForm
        ? on(spaces, integral.side(), spaces.test().get(0).degree() + 1)
        : on(spaces, integral.side());
  }

  static Quadrature on(Spaces spaces, @Nullable Side side, int count) {
    Gauss gauss = new Gauss(count);
    AxisRule[] axes = new AxisRule[spaces.dimension()];
    for (int d = 0; d < axes.length; d++) {
      Basis basis = spaces.trial().get(d);
      axes[d] =
          side != null && d == side.axis()
              ? AxisRule.atEnd(basis, side.isUpper())
              : AxisRule.over(basis.breakpoints(), gauss);
    }
    return new Quadrature(axes, gauss);
  }

  /** These points, element by element. */
  GaussGrid grid(Spaces spaces) {
    return grid(spaces, Arrays.stream(axes).mapToInt(axis -> axis.points.length).toArray());
  }

  /** The same, with only the first coordinate of each axis whose extent is 1. */
  GaussGrid grid(Spaces spaces, int[] extents) {
    double[][] cuts = new double[axes.length][];
    Arrays.setAll(
        cuts,
        d ->
            extents[d] == 1
                ? new double[] {axes[d].points[0]}
                : spaces.trial().get(d).breakpoints());
    return new GaussGrid(cuts, gauss);
  }

  public double[][] points() {
    return Arrays.stream(axes).map(axis -> axis.points.clone()).toArray(double[][]::new);
  }
}
