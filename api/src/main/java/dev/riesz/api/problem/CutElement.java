package dev.riesz.api.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A reference element whose edges are cut into equal parts, and the small cells that fill it.
 *
 * <p>A simplex is cut as Freudenthal did. In the coordinates sᵢ = xᵢ + … + x_d it is the part of
 * the unit cube where s₁ ≥ … ≥ s_d, so it is filled by the simplices that walk across each small
 * cube one direction at a time.
 */
final class CutElement {
  private static final int MOST_CELLS = 1_200_000;

  /** The orders in which to walk. Every other one turns the simplex inside out. */
  private static final int[][][] WALKS = {
    {{0}}, {{0, 1}, {1, 0}}, {{0, 1, 2}, {0, 2, 1}, {1, 2, 0}, {1, 0, 2}, {2, 0, 1}, {2, 1, 0}}
  };

  /** The reference coordinates of each node. */
  final List<double[]> nodes = new ArrayList<>();

  /** The nodes of each cell. */
  final List<int[]> cells = new ArrayList<>();

  private final ElementShape shape;
  private final int parts;
  private final BoxDomain cubes;

  /** The node at each vertex of the small cubes, or -1 outside a simplex. */
  private final int[] nodeAt;

  CutElement(ElementShape shape, int parts) {
    this.shape = shape;
    this.parts = parts;
    int dimension = shape.dimension();
    double[][] axes = new double[dimension][];
    Arrays.fill(axes, IntStream.rangeClosed(0, parts).asDoubleStream().toArray());
    cubes = new BoxDomain(axes);
    Points vertices = new BoxTessellation(cubes, 1).nodes();
    nodeAt = new int[vertices.size()];
    for (int vertex = 0; vertex < nodeAt.length; vertex++) {
      double[] reference = new double[dimension];
      for (int d = 0; d < dimension; d++) {
        double rest = shape.isSimplex() && d + 1 < dimension ? vertices.get(vertex, d + 1) : 0;
        reference[d] = (vertices.get(vertex, d) - rest) / parts;
      }
      boolean inside = Arrays.stream(reference).allMatch(x -> x >= 0);
      nodeAt[vertex] = inside ? nodes.size() : -1;
      if (inside) {
        nodes.add(reference);
      }
    }
    IntStream.range(0, cubes.elementCount()).forEach(this::addCells);
  }

  /** As many parts as are wanted, unless the domain would then have too many cells. */
  static int affordableParts(Domain domain, int wanted) {
    double each = (double) MOST_CELLS / domain.elementCount();
    return Math.max(1, Math.min(wanted, (int) Math.pow(each, 1.0 / domain.dimension())));
  }

  /** Interpolates at a reference point; {@code values[global[i]]} is the value at node i. */
  double interpolate(double[] reference, int[] global, double[] values) {
    int dimension = reference.length;
    double[] scaled = new double[dimension];
    for (int d = dimension - 1; d >= 0; d--) {
      double rest = shape.isSimplex() && d + 1 < dimension ? scaled[d + 1] : 0;
      scaled[d] = Math.min(parts, rest + Math.max(0, reference[d]) * parts);
    }
    Domain.Location at = cubes.locate(scaled).orElseThrow();
    double[] local = at.reference();
    int[] corners = cubes.corners(at.element());
    double sum = 0;
    if (!shape.isSimplex()) {
      for (int corner = 0; corner < corners.length; corner++) {
        sum += shape.weight(corner, local) * values[global[nodeAt[corners[corner]]]];
      }
      return sum;
    }
    // The point is in the simplex that walks along its largest local coordinate first.
    int vertex = corners[0];
    double previous = 1;
    for (int step = 0; step < dimension; step++) {
      int next = 0;
      for (int d = 1; d < dimension; d++) {
        next = local[d] > local[next] ? d : next;
      }
      sum += (previous - local[next]) * values[global[nodeAt[vertex]]];
      previous = local[next];
      local[next] = -1;
      vertex += stride(next);
    }
    return sum + previous * values[global[nodeAt[vertex]]];
  }

  private void addCells(int cube) {
    int[] corners = cubes.corners(cube);
    if (!shape.isSimplex()) {
      cells.add(Arrays.stream(corners).map(vertex -> nodeAt[vertex]).toArray());
      return;
    }
    int[][] walks = WALKS[shape.dimension() - 1];
    for (int w = 0; w < walks.length; w++) {
      int[] cell = new int[shape.corners()];
      int vertex = corners[0];
      cell[w % 2] = nodeAt[vertex];
      for (int step = 1; step < cell.length; step++) {
        vertex += stride(walks[w][step - 1]);
        cell[step == 1 ? 1 - w % 2 : step] = nodeAt[vertex];
      }
      if (Arrays.stream(cell).allMatch(node -> node >= 0)) {
        cells.add(cell);
      }
    }
  }

  private int stride(int axis) {
    int stride = 1;
    for (int d = axis + 1; d < shape.dimension(); d++) {
      stride *= parts + 1;
    }
    return stride;
  }
}
