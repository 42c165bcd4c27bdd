package dev.riesz.api.spline.internal;

import dev.riesz.api.internal.form.NormForm;
import dev.riesz.api.internal.quadrature.Gauss;
import dev.riesz.api.internal.quadrature.GaussGrid;
import dev.riesz.api.spline.Side;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A tensor grid of Gauss points over the box, or over one side. */
final class Quadrature {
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
  static Quadrature on(BoxSpace space, @Nullable Side side) {
    int across = side == null ? -1 : side.axis();
    double elements = 1;
    for (int d = 0; d < space.dimension(); d++) {
      elements *= d == across ? 1 : space.bases.get(d).elements();
    }
    int directions = space.dimension() - (side == null ? 0 : 1);
    int least = space.mostDegree + 2;
    int count = Math.max(least, GENEROUS);
    while (count > least && elements * Math.pow(count, directions) > BUDGET) {
      count--;
    }
    return on(space, side, count);
  }

  /** The rule for an integral. A norm gets the fewest points that keep its matrix definite. */
  static Quadrature of(BoxSpace space, BoxIntegral integral) {
    return integral.form() instanceof NormForm
        ? on(space, integral.side(), space.degree() + 1)
        : on(space, integral.side());
  }

  static Quadrature on(BoxSpace space, @Nullable Side side, int count) {
    Gauss gauss = new Gauss(count);
    AxisRule[] axes = new AxisRule[space.dimension()];
    for (int d = 0; d < axes.length; d++) {
      Basis basis = space.bases.get(d);
      axes[d] =
          side != null && d == side.axis()
              ? AxisRule.atEnd(basis, side.isUpper())
              : AxisRule.over(basis.breakpoints(), gauss);
    }
    return new Quadrature(axes, gauss);
  }

  /** These points, element by element. */
  GaussGrid grid(BoxSpace space) {
    return grid(space, Arrays.stream(axes).mapToInt(axis -> axis.points.length).toArray());
  }

  /** The same, with only the first coordinate of each axis whose extent is 1. */
  GaussGrid grid(BoxSpace space, int[] extents) {
    double[][] cuts = new double[axes.length][];
    Arrays.setAll(
        cuts,
        d -> extents[d] == 1 ? new double[] {axes[d].points[0]} : space.bases.get(d).breakpoints());
    return new GaussGrid(cuts, gauss);
  }

  double[][] points() {
    return Arrays.stream(axes).map(axis -> axis.points.clone()).toArray(double[][]::new);
  }
}
