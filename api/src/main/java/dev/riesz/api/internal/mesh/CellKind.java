package dev.riesz.api.internal.mesh;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A reference cell: the unit simplex or the unit cube, with its nodes in Gmsh's order. The tables
 * are strings of vertex numbers, a word for each edge, facet or node.
 */
@SuppressWarnings("ImmutableEnumChecker") // The tables are private and never written.
public enum CellKind {
  TRIANGLE("00 10 01", "01 12 20", "01 12 20"),
  QUADRILATERAL("00 10 11 01", "01 12 23 30", "01 12 23 30 0123"),
  TETRAHEDRON("000 100 010 001", "021 013 032 123", "01 12 20 30 32 31"),
  HEXAHEDRON(
      "000 100 110 010 001 101 111 011",
      "0321 0154 0473 1265 2376 4567",
      "01 03 04 12 15 23 26 37 45 47 56 67 0321 0154 0473 1265 2376 4567 01234567");

  /** The most facets that a cell has. */
  public static final int MOST_FACETS = 6;

  /** The most nodes that a cell has. */
  public static final int MOST_NODES = 27;

  private final int vertices;
  private final int[][] facets;
  private final int[][] supports;
  private final double[][] positions;

  CellKind(String corners, String facets, String secondOrderNodes) {
    int[][] corner = digits(corners);
    int[][] between = digits(secondOrderNodes);
    vertices = corner.length;
    this.facets = digits(facets);
    supports = new int[vertices + between.length][];
    positions = new double[supports.length][corner[0].length];
    for (int node = 0; node < supports.length; node++) {
      supports[node] = node < vertices ? new int[] {node} : between[node - vertices];
      for (int vertex : supports[node]) {
        for (int d = 0; d < corner[0].length; d++) {
          positions[node][d] += (double) corner[vertex][d] / supports[node].length;
        }
      }
    }
  }

  public int dimension() {
    return positions[0].length;
  }

  public boolean isSimplex() {
    return vertices == dimension() + 1;
  }

  public int vertices() {
    return vertices;
  }

  /** The number of nodes that give a geometry of order 1 or 2. */
  public int nodes(int order) {
    return order == 1 ? vertices : supports.length;
  }

  /** The number of edges in 2D, or faces in 3D. */
  public int facets() {
    return facets.length;
  }

  /** A facet's vertices, anticlockwise as seen from outside. */
  public int[] facet(int side) {
    return facets[side].clone();
  }

  /** The vertices in whose middle a node lies, in order around them if they make a face. */
  public int[] support(int node) {
    return supports[node].clone();
  }

  /** The node in the middle of some vertices, given in any order. */
  public int nodeBetween(int... corners) {
    return IntStream.range(0, supports.length)
        .filter(node -> mask(supports[node]) == mask(corners))
        .findFirst()
        .orElseThrow();
  }

  /** The vertex at the end of a reference axis. */
  int vertexAlong(int axis) {
    return isSimplex() || axis == 0 ? axis + 1 : axis + 2;
  }

  /** A node's reference coordinate. */
  public double position(int node, int axis) {
    return positions[node][axis];
  }

  /** The reference coordinates of a node. */
  public double[] position(int node) {
    return positions[node].clone();
  }

  /** The reference coordinates of the centroid. */
  public double[] centre() {
    double[] centre = new double[dimension()];
    Arrays.fill(centre, isSimplex() ? 1.0 / vertices : 0.5);
    return centre;
  }

  /** The order of nodes that turns a cell inside out, by exchanging its first two axes. */
  int[] mirrored(int order) {
    int[] image = new int[nodes(order)];
    for (int node = 0; node < image.length; node++) {
      double[] target = position(node);
      target[0] = positions[node][1];
      target[1] = positions[node][0];
      while (!Arrays.equals(positions[image[node]], target)) {
        image[node]++;
      }
    }
    return image;
  }

  /** How far a reference point lies outside the cell; not positive if it is inside. */
  double excess(double[] point) {
    double excess = Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (double x : point) {
      excess = Math.max(excess, Math.max(-x, x - 1));
      sum += x;
    }
    return isSimplex() ? Math.max(excess, sum - 1) : excess;
  }

  /** Moves a reference point that lies just outside onto the cell. */
  void clamp(double[] point) {
    double sum = 0;
    for (int d = 0; d < point.length; d++) {
      point[d] = Math.max(0, Math.min(1, point[d]));
      sum += point[d];
    }
    for (int d = 0; isSimplex() && sum > 1 && d < point.length; d++) {
      point[d] /= sum;
    }
  }

  /**
   * The Lagrange functions of the geometry at a reference point: row 0 has their values, and row d
   * + 1 their derivatives along axis d.
   */
  public double[][] lagrange(int order, double[] point) {
    double[][] table = new double[point.length + 1][nodes(order)];
    for (int node = 0; node < table[0].length; node++) {
      if (isSimplex()) {
        onSimplex(order, node, point, table);
      } else {
        onCube(order, node, point, table);
      }
    }
    return table;
  }

  private void onSimplex(int order, int node, double[] point, double[][] table) {
    int first = supports[node][0];
    int last = supports[node][supports[node].length - 1];
    double a = barycentric(first, point);
    double b = barycentric(last, point);
    table[0][node] = order == 1 ? a : first == last ? a * (2 * a - 1) : 4 * a * b;
    for (int d = 0; d < point.length; d++) {
      double da = barycentricSlope(first, d);
      double db = barycentricSlope(last, d);
      table[d + 1][node] =
          order == 1 ? da : first == last ? (4 * a - 1) * da : 4 * (a * db + b * da);
    }
  }

  private void onCube(int order, int node, double[] point, double[][] table) {
    for (int row = 0; row < table.length; row++) {
      double product = 1;
      for (int d = 0; d < point.length; d++) {
        product *= onInterval(order, positions[node][d], point[d], row == d + 1);
      }
      table[row][node] = product;
    }
  }

  private static double onInterval(int order, double node, double x, boolean derivative) {
    if (node == 0.5) {
      return derivative ? 4 - 8 * x : 4 * x * (1 - x);
    }
    double toward = node == 0 ? 1 - x : x;
    double sign = node == 0 ? -1 : 1;
    if (order == 1) {
      return derivative ? sign : toward;
    }
    return derivative ? sign * (4 * toward - 1) : toward * (2 * toward - 1);
  }

  /** The barycentric coordinate of a simplex that is 1 at a vertex. */
  public static double barycentric(int vertex, double[] point) {
    if (vertex > 0) {
      return point[vertex - 1];
    }
    double rest = 1;
    for (double x : point) {
      rest -= x;
    }
    return rest;
  }

  /** Its derivative along an axis. */
  public static double barycentricSlope(int vertex, int axis) {
    return vertex == 0 ? -1 : vertex == axis + 1 ? 1 : 0;
  }

  private static int mask(int[] corners) {
    return Arrays.stream(corners).map(corner -> 1 << corner).sum();
  }

  private static int[][] digits(String words) {
    return Arrays.stream(words.split(" "))
        .map(word -> word.chars().map(digit -> digit - '0').toArray())
        .toArray(int[][]::new);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
