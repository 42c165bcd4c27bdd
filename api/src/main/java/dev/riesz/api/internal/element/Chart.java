package dev.riesz.api.internal.element;

import dev.riesz.api.internal.mesh.CellKind;

/**
 * Maps a unit cube onto a reference cell or one of its facets. A simplex is a cube with some faces
 * collapsed, so every edge and face of it is still a face of the cube, and tensor rules serve all.
 *
 * @param side the facet, or {@link #INSIDE} for the cell
 */
record Chart(CellKind kind, int side) {
  static final int INSIDE = -1;

  boolean isFacet() {
    return side != INSIDE;
  }

  /** The number of the cube's axes. */
  int directions() {
    return kind.dimension() - (isFacet() ? 1 : 0);
  }

  /** The factor by which the map shrinks volumes at a point of the cube. */
  double shrinkage(double[] t) {
    double product = 1;
    for (int d = 0; kind.isSimplex() && d < t.length; d++) {
      for (int later = d + 1; later < t.length; later++) {
        product *= 1 - t[d];
      }
    }
    return product;
  }

  /** The reference coordinates of a point of the cube. */
  double[] reference(double[] t) {
    double[] flat = t.clone();
    double rest = 1;
    for (int d = 0; kind.isSimplex() && d < t.length; d++) {
      flat[d] = rest * t[d];
      rest -= flat[d];
    }
    if (!isFacet()) {
      return flat;
    }
    double[] point = kind.position(kind.facet(side)[0]);
    for (int k = 0; k < flat.length; k++) {
      double[] edge = edge(k);
      for (int d = 0; d < point.length; d++) {
        point[d] += flat[k] * edge[d];
      }
    }
    return point;
  }

  /** A facet's outer normal in the reference cell, as long as the area that its edges span. */
  double[] normal() {
    double[] a = edge(0);
    if (a.length == 2) {
      return new double[] {a[1], -a[0]};
    }
    double[] b = edge(1);
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  /** The facet's first or second edge from its first vertex. */
  private double[] edge(int which) {
    int[] corners = kind.facet(side);
    double[] edge = kind.position(corners[which == 0 ? 1 : corners.length - 1]);
    for (int d = 0; d < edge.length; d++) {
      edge[d] -= kind.position(corners[0], d);
    }
    return edge;
  }
}
