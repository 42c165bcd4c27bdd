package dev.riesz.api.spline;

import java.util.Optional;

/**
 * The points at which forms over a region are evaluated, for data that is tabulated beforehand. The
 * toolkit implements it, and any thread may call it.
 */
public interface Sites {
  /** The number of points. */
  int size();

  /** One coordinate of one point. */
  double coordinate(int point, int axis);

  /** A component of the outer normal at a point, which is zero inside the domain. */
  double normal(int point, int axis);

  /** The number of the point at which a form over this region, or part of it, is evaluated. */
  int indexOf(Site p);

  /**
   * If the points are a tensor grid, as on a box or one of its sides, each axis's coordinates. The
   * last axis runs fastest, and {@link Site#index} gives a point's place along each.
   */
  Optional<double[][]> axes();
}
