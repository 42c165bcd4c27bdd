package dev.riesz.api.internal.mesh;

import java.util.List;

/**
 * A physical group of a mesh.
 *
 * @param dimension that of its members
 * @param number its tag, which groups of other dimensions may share
 * @param name its name, or an empty one
 * @param cells its cells, ascending, if it has the mesh's dimension
 * @param pieces otherwise the vertices of each of its faces, edges or points
 */
public record Group(int dimension, int number, String name, int[] cells, List<int[]> pieces) {
  /** The name, or without one the number. */
  public String label() {
    return name.isEmpty() ? Integer.toString(number) : name;
  }

  /** The number of members. */
  public int size() {
    return cells.length + pieces.size();
  }
}
