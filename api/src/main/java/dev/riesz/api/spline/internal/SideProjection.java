package dev.riesz.api.spline.internal;

import dev.riesz.api.internal.quadrature.GaussGrid;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Side;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The L² projection onto the splines of a side that interpolates at its corners. */
final class SideProjection {
  private final List<Basis> bases;
  private final List<AxisProjection> projections;

  SideProjection(List<Basis> bases) {
    this.bases = bases;
    projections = bases.stream().map(AxisProjection::new).toList();
  }

  double[] project(Side side, Field g, NarrowData rule) {
    double[][] grid = new double[bases.size()][];
    Arrays.setAll(grid, d -> projections.get(d).points);
    double[] across = grid[side.axis()];
    grid[side.axis()] = new double[] {across[side.isUpper() ? across.length - 1 : 0]};
    double[] values = g.onGrid(grid);
    correct(g, grid, new double[grid.length][], 0, new int[] {0}, values, rule);
    int outer = 1;
    for (int d = 0; d < grid.length; d++) {
      if (d != side.axis()) {
        values = projections.get(d).apply(values, outer, values.length / outer / grid[d].length);
        outer *= bases.get(d).size();
      }
    }
    return values;
  }

  /**
   * Corrects the samples of narrow data inside a side, and along each of its edges. Each axis is in
   * turn held at either end and spanned.
   *
   * @param cuts the breakpoints chosen for the axes before this one
   * @param places where their points stand among the values
   */
  private void correct(
      Field g,
      double[][] grid,
      double[][] cuts,
      int axis,
      int[] places,
      double[] values,
      NarrowData rule) {
    if (axis == grid.length) {
      double[] samples = Tensors.select(values, places);
      rule.correct(g, new GaussGrid(cuts, projections.get(0).gauss), samples);
      IntStream.range(0, places.length).forEach(k -> values[places[k]] = samples[k]);
      return;
    }
    int length = grid[axis].length;
    int[] starts = length == 1 ? new int[] {0, 1} : new int[] {0, 1, length - 1, length};
    for (int part = 0; part + 1 < starts.length; part++) {
      int from = starts[part];
      int to = starts[part + 1];
      cuts[axis] = part == 1 ? bases.get(axis).breakpoints() : new double[] {grid[axis][from]};
      int[] next =
          Arrays.stream(places)
              .flatMap(place -> IntStream.range(place * length + from, place * length + to))
              .toArray();
      correct(g, grid, cuts, axis + 1, next, values, rule);
    }
  }
}
