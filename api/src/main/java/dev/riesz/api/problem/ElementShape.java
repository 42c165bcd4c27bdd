package dev.riesz.api.problem;

/**
 * The shape of an element. Its reference element is the unit simplex or the unit cube, with the
 * corners in the order that VTK and Gmsh share.
 */
public enum ElementShape {
  /** Corners 0 and 1. */
  LINE(1, 2),
  /** Corners (0, 0), (1, 0) and (0, 1). */
  TRIANGLE(2, 3),
  /** Corners (0, 0), (1, 0), (1, 1) and (0, 1). */
  QUADRILATERAL(2, 4),
  /** The origin, then the ends of the three unit vectors. */
  TETRAHEDRON(3, 4),
  /** The corners of the quadrilateral at z = 0, then at z = 1. */
  HEXAHEDRON(3, 8);

  private final int dimension;
  private final int corners;

  ElementShape(int dimension, int corners) {
    this.dimension = dimension;
    this.corners = corners;
  }

  /** 1, 2 or 3. */
  public int dimension() {
    return dimension;
  }

  /** The number of corners. */
  public int corners() {
    return corners;
  }

  /** One reference coordinate of one corner: 0 or 1. */
  public int corner(int corner, int axis) {
    if (isSimplex()) {
      return corner == axis + 1 ? 1 : 0;
    }
    return (axis == 0 ? corner ^ corner >> 1 : corner >> axis) & 1;
  }

  /** Whether this is a line, a triangle or a tetrahedron. */
  public boolean isSimplex() {
    return corners == dimension + 1;
  }

  /** The weight of a corner in linear or multilinear interpolation at a reference point. */
  double weight(int corner, double[] reference) {
    double weight = 1;
    for (int d = 0; d < dimension; d++) {
      if (!isSimplex()) {
        weight *= corner(corner, d) == 1 ? reference[d] : 1 - reference[d];
      } else if (corner == 0) {
        weight -= reference[d];
      } else {
        return reference[corner - 1];
      }
    }
    return weight;
  }
}
