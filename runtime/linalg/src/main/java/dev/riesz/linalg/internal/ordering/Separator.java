package dev.riesz.linalg.internal.ordering;

/**
 * Two parts of a graph with no edge between them, and the vertices that keep them apart.
 *
 * @param side 0 or 1 for the parts, {@link #BETWEEN} for the separator
 * @param sizes how many vertices have each of the three labels
 */
record Separator(byte[] side, int[] sizes) {
  static final byte BETWEEN = 2;

  /** In a smaller graph, only the ends of the cut edges are candidates for the separator. */
  private static final int WIDE_FROM = 300;

  static Separator of(byte[] side) {
    int[] sizes = new int[3];
    for (byte label : side) {
      sizes[label]++;
    }
    return new Separator(side, sizes);
  }

  /**
   * The smallest separator near an edge cut. With high-order elements the thinnest separators
   * follow element borders, which a cut by edge counts or by coordinates misses.
   */
  static Separator near(Graph graph, byte[] halves) {
    Separator narrow = new VertexCut(graph, halves, 1).separator();
    return graph.size() < WIDE_FROM
        ? narrow
        : narrow.orBetter(new VertexCut(graph, halves, 3).separator());
  }

  /** The separator's size, with a penalty for uneven parts; infinite when one is empty. */
  double cost() {
    double both = sizes[0] + sizes[1];
    return sizes[0] == 0 || sizes[1] == 0
        ? Double.POSITIVE_INFINITY
        : (sizes[BETWEEN] + 0.5) * both * both / (4.0 * sizes[0] * sizes[1]);
  }

  Separator orBetter(Separator other) {
    return other.cost() < cost() ? other : this;
  }

  /** The vertices with one label, ascending. */
  int[] members(int label) {
    int[] members = new int[sizes[label]];
    for (int v = 0, count = 0; v < side.length; v++) {
      if (side[v] == label) {
        members[count++] = v;
      }
    }
    return members;
  }
}
