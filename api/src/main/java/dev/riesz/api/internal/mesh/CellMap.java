package dev.riesz.api.internal.mesh;

import dev.riesz.api.problem.Points;

/**
 * The map from a reference cell to one cell of a mesh, at one point. It is moved from cell to cell
 * and from point to point, so each thread needs its own.
 */
public final class CellMap {
  private static final int MOST_NEWTON_STEPS = 30;

  /** A node that is off by this share of its cell's size was only rounded. */
  private static final double STRAIGHT = 1e-12;

  private final Points nodes;
  private final int dimension;

  /** The cell's first vertex. Working from it keeps digits on a mesh far from the origin. */
  private final double[] origin;

  private final double[][] offsets;
  private final double[] offset;
  private final double[] position;

  /** Entry [d][r] is the derivative of coordinate d along reference axis r. */
  private final double[][] jacobian = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

  private final double[][] cofactors = new double[3][3];
  private double determinant;
  private double reciprocal;
  private CellKind kind = CellKind.TRIANGLE;
  private int order = 1;
  private boolean affine;
  private boolean knowsJacobian;

  public CellMap(Points nodes) {
    this.nodes = nodes;
    dimension = nodes.dimension();
    origin = new double[dimension];
    offsets = new double[dimension][CellKind.MOST_NODES];
    offset = new double[dimension];
    position = new double[dimension];
  }

  public void moveTo(Cell cell) {
    kind = cell.kind();
    order = cell.order();
    knowsJacobian = false;
    int[] own = cell.nodes();
    for (int d = 0; d < dimension; d++) {
      origin[d] = nodes.get(own[0], d);
      for (int k = 0; k < own.length; k++) {
        offsets[d][k] = nodes.get(own[k], d) - origin[d];
      }
    }
    affine = true;
    for (int k = 2; affine && k < own.length; k++) {
      affine = isOnLinearMap(k);
    }
  }

  /** Whether a node lies where the edges from the first vertex put it. */
  private boolean isOnLinearMap(int node) {
    for (int d = 0; d < dimension; d++) {
      double linear = 0;
      double size = 0;
      for (int r = 0; r < dimension; r++) {
        double edge = offsets[d][kind.vertexAlong(r)];
        linear += kind.position(node, r) * edge;
        size += Math.abs(edge);
      }
      if (!(Math.abs(offsets[d][node] - linear) <= STRAIGHT * size)) {
        return false;
      }
    }
    return true;
  }

  /** Moves to a reference point. */
  public void at(double[] reference) {
    at(kind.lagrange(order, reference));
  }

  /** Moves to the point at which {@link CellKind#lagrange} gave this table. */
  public void at(double[][] lagrange) {
    for (int d = 0; d < dimension; d++) {
      offset[d] = dot(lagrange[0], offsets[d]);
      position[d] = origin[d] + offset[d];
    }
    if (knowsJacobian) {
      return;
    }
    knowsJacobian = affine;
    for (int d = 0; d < dimension; d++) {
      for (int r = 0; r < dimension; r++) {
        jacobian[d][r] = dot(lagrange[r + 1], offsets[d]);
      }
    }
    cross(jacobian[1], jacobian[2], cofactors[0]);
    cross(jacobian[2], jacobian[0], cofactors[1]);
    cross(jacobian[0], jacobian[1], cofactors[2]);
    determinant = dot(jacobian[0], cofactors[0]);
    reciprocal = 1 / determinant;
  }

  /** The point's coordinates, in an array that the next move overwrites. */
  public double[] position() {
    return position;
  }

  /** Whether the Jacobian is the same everywhere, as it is in most cells even of a curved mesh. */
  public boolean isAffine() {
    return affine;
  }

  public double determinant() {
    return determinant;
  }

  /** The derivative of a reference coordinate along an axis. */
  public double inverse(int referenceAxis, int axis) {
    return cofactors[axis][referenceAxis] * reciprocal;
  }

  /** How far the cell's nodes reach along an axis. */
  public double extent(int axis) {
    double least = 0;
    double most = 0;
    for (int k = 1; k < kind.nodes(order); k++) {
      least = Math.min(least, offsets[axis][k]);
      most = Math.max(most, offsets[axis][k]);
    }
    return most - least;
  }

  /** Finds by Newton's method the reference point that maps to a target, and tells if it did. */
  boolean invert(double[] target, double[] reference) {
    System.arraycopy(kind.centre(), 0, reference, 0, dimension);
    for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
      at(reference);
      double largest = 0;
      for (int r = 0; r < dimension; r++) {
        double change = 0;
        for (int d = 0; d < dimension; d++) {
          change += inverse(r, d) * (target[d] - origin[d] - offset[d]);
        }
        // Far outside, a curved map folds over and would lead the iteration astray.
        reference[r] = Math.max(-0.5, Math.min(1.5, reference[r] + change));
        largest = Math.max(largest, Math.abs(change));
      }
      if (largest < 1e-8 || affine) {
        return true;
      } else if (step > 2 && kind.excess(reference) >= 0.5) {
        return false;
      }
    }
    return false;
  }

  private static void cross(double[] a, double[] b, double[] product) {
    product[0] = a[1] * b[2] - a[2] * b[1];
    product[1] = a[2] * b[0] - a[0] * b[2];
    product[2] = a[0] * b[1] - a[1] * b[0];
  }

  private static double dot(double[] weights, double[] values) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * values[k];
    }
    return sum;
  }
}
