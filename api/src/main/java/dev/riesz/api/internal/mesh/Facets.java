package dev.riesz.api.internal.mesh;

import static dev.riesz.api.internal.mesh.CellKind.MOST_FACETS;

import dev.riesz.api.BadInputException;
import dev.riesz.api.problem.Points;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The edges of a 2D mesh, or the faces of a 3D one. A facet is named through a cell that has it, as
 * {@code cell * MOST_FACETS + side}.
 */
public final class Facets {
  private final TupleIndex index = new TupleIndex();

  /** For each distinct facet, its name through the first cell that has it. */
  private final int[] first;

  private final BitSet boundary = new BitSet();

  /** Refuses cells that overlap, which shows where two lie on the same side of a facet. */
  Facets(String name, Points nodes, List<Cell> cells) {
    int[] found = new int[cells.stream().mapToInt(cell -> cell.kind().facets()).sum()];
    for (int c = 0; c < cells.size(); c++) {
      Cell cell = cells.get(c);
      for (int side = 0; side < cell.kind().facets(); side++) {
        int[] vertices = cell.facet(side);
        int known = index.size();
        int number = index.add(vertices);
        if (number == known) {
          found[number] = c * MOST_FACETS + side;
          boundary.set(found[number]);
          continue;
        }
        int other = found[number];
        if (!boundary.get(other)
            || turn(vertices) == turn(cells.get(cell(other)).facet(side(other)))) {
          throw new BadInputException(
              "%s is tangled: its cells overlap at %s. Join overlapping shapes with BooleanFragments, and mesh again."
                  .formatted(name, Mesh.describe(Mesh.centre(nodes, vertices))));
        }
        boundary.clear(other);
      }
    }
    first = Arrays.copyOf(found, index.size());
  }

  public static int cell(int facet) {
    return facet / MOST_FACETS;
  }

  public static int side(int facet) {
    return facet % MOST_FACETS;
  }

  /** The facets that only one cell has. */
  public BitSet boundary() {
    return (BitSet) boundary.clone();
  }

  /** The facet with these vertices, or −1. */
  public int find(int[] vertices) {
    int number = index.find(vertices);
    return number < 0 ? -1 : first[number];
  }

  /** Which way the vertices run, whichever of them comes first around a face. */
  private static boolean turn(int[] vertices) {
    int count = vertices.length;
    int least = 0;
    for (int k = 1; k < count; k++) {
      least = vertices[k] < vertices[least] ? k : least;
    }
    return count == 2
        ? least == 0
        : vertices[(least + 1) % count] < vertices[(least + count - 1) % count];
  }
}
