package dev.riesz.api.spline;

import dev.riesz.api.problem.Field;

/**
 * The quadrature point at which a form is evaluated. The toolkit implements it; do not keep one.
 */
public interface Site {
  /** The coordinate along axis 0, 1 or 2, which is zero beyond the domain's dimension. */
  double coordinate(int axis);

  /**
   * The point's place along an axis of {@link WeakForm#quadraturePoints}, for data tabulated on a
   * box. {@link Sites#indexOf} serves a mesh too.
   */
  int index(int axis);

  /** The value of a field here. */
  double valueOf(Field field);

  /** A component of the outer normal, which is zero inside the domain. */
  double normal(int axis);

  /** The element's width along an axis. */
  double width(int axis);

  /**
   * On a side, 3p²/h, with p the trial degree and h the element's width across the side. On a
   * triangle or a tetrahedron, p (p + d − 1) times the face's measure over the cell's.
   */
  double penalty();

  /** The first coordinate. */
  default double x() {
    return coordinate(0);
  }

  /** The second coordinate. */
  default double y() {
    return coordinate(1);
  }

  /** The third coordinate. */
  default double z() {
    return coordinate(2);
  }
}
