package dev.riesz.api.internal.mesh;

import java.util.Arrays;

/**
 * One cell of a mesh.
 *
 * @param kind its shape
 * @param nodes its vertices, and then any nodes of second order
 */
public record Cell(CellKind kind, int[] nodes) {
  /** The order of its geometry: 1 or 2. */
  public int order() {
    return nodes.length == kind.vertices() ? 1 : 2;
  }

  public int[] vertices() {
    return Arrays.copyOf(nodes, kind.vertices());
  }

  /** The mesh's numbers for some of this cell's own nodes. */
  public int[] select(int[] local) {
    int[] selected = new int[local.length];
    for (int i = 0; i < local.length; i++) {
      selected[i] = nodes[local[i]];
    }
    return selected;
  }

  /** The vertices of a facet, anticlockwise as seen from outside. */
  public int[] facet(int side) {
    return select(kind.facet(side));
  }
}
