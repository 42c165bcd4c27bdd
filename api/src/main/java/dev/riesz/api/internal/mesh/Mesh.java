package dev.riesz.api.internal.mesh;

import dev.riesz.api.problem.Points;
import dev.riesz.api.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, conforming mesh in two or three dimensions, whose cells all have a positive
 * Jacobian. It may hold nodes that no cell uses. Any thread may call it.
 */
public final class Mesh {
  private final String name;
  private final Points nodes;
  private final List<Cell> cells;
  private final List<Group> groups;
  private final Facets facets;
  private @Nullable Locator locator;

  /**
   * Turns clockwise cells over, and refuses flat, tangled or overlapping ones.
   *
   * @param name what messages call the mesh
   */
  public Mesh(String name, Points nodes, List<Cell> cells, List<Group> groups) {
    this.name = name;
    this.nodes = nodes;
    this.cells = new Orientation(name, nodes).positive(cells);
    this.groups = List.copyOf(groups);
    facets = new Facets(name, nodes, this.cells);
  }

  public String name() {
    return name;
  }

  public int dimension() {
    return nodes.dimension();
  }

  public Points nodes() {
    return nodes;
  }

  public List<Cell> cells() {
    return cells;
  }

  public Cell cell(int index) {
    return cells.get(index);
  }

  public List<Group> groups() {
    return groups;
  }

  public Facets facets() {
    return facets;
  }

  /** The spatial index, built on first use. */
  public synchronized Locator locator() {
    if (locator == null) {
      locator = new Locator(nodes, cells);
    }
    return locator;
  }

  /** For each axis, the least and the greatest coordinate of a node that a cell uses. */
  public double[][] bounds() {
    double[][] bounds = new double[dimension()][];
    Arrays.setAll(bounds, d -> new double[] {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY});
    for (Cell cell : cells) {
      for (int node : cell.nodes()) {
        for (int d = 0; d < bounds.length; d++) {
          bounds[d][0] = Math.min(bounds[d][0], nodes.get(node, d));
          bounds[d][1] = Math.max(bounds[d][1], nodes.get(node, d));
        }
      }
    }
    return bounds;
  }

  /** The mean position of some nodes. */
  public static double[] centre(Points nodes, int... some) {
    double[] centre = new double[nodes.dimension()];
    for (int node : some) {
      for (int d = 0; d < centre.length; d++) {
        centre[d] += nodes.get(node, d) / some.length;
      }
    }
    return centre;
  }

  /** A position, as a message names it. */
  public static String describe(double[] point) {
    return Arrays.stream(point)
        .mapToObj(Numbers::brief)
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
