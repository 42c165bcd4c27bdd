package dev.riesz.api.internal.element;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.gmsh.GmshFile;
import dev.riesz.api.internal.gmsh.TaggedNodes;
import dev.riesz.api.internal.mesh.BoxTree;
import dev.riesz.api.internal.mesh.Cell;
import dev.riesz.api.internal.mesh.Mesh;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Points;
import dev.riesz.api.spline.Nodes;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Matches rows of data to the nodes of a mesh, and interpolates them as its geometry is. */
final class MeshNodes implements Nodes {
  /** A position that was saved with five digits is off by at most this share of itself. */
  private static final double ROUNDED = 6e-5;

  /** One that was saved with six decimals is off by about this share of a domain of unit size. */
  private static final double TRUNCATED = 1e-5;

  private final Mesh mesh;
  private final TaggedNodes tagged;
  private final double size;

  MeshNodes(Mesh mesh, TaggedNodes tagged) {
    this.mesh = mesh;
    this.tagged = tagged;
    size = Arrays.stream(mesh.bounds()).mapToDouble(ends -> ends[1] - ends[0]).max().orElseThrow();
  }

  @Override
  public Map<String, List<Field>> views(CaseFiles files, String path) {
    Map<String, List<Field>> fields = new LinkedHashMap<>();
    GmshFile.read(files, path)
        .views(tagged)
        .forEach(
            (title, view) -> {
              String name = "View '%s' of %s".formatted(title, path);
              fields.put(title, interpolate(name, view.positions(), view.components()));
            });
    return fields;
  }

  @Override
  public List<Field> interpolate(String name, Points positions, List<double[]> columns) {
    if (positions.dimension() < mesh.dimension()) {
      throw new BadInputException(
          "%s has positions in %sD, but %s is %sD. Give a coordinate for each direction."
              .formatted(name, positions.dimension(), mesh.name(), mesh.dimension()));
    }
    int[] rows = match(name, positions);
    int order = order(name, rows, positions.size());
    return columns.stream().<Field>map(column -> field(name, rows, column, order)).toList();
  }

  /** For each node the nearest row within rounding, or −1. */
  private int[] match(String name, Points positions) {
    int[] rows = nearest(mesh.nodes(), positions);
    int[] nodes = nearest(positions, mesh.nodes());
    for (int row = 0; row < nodes.length; row++) {
      if (nodes[row] < 0) {
        throw new BadInputException(
            "%s does not match %s: it has a value at %s, where the mesh has no node. Save the data at the nodes of this mesh, in its units."
                .formatted(name, mesh.name(), Mesh.describe(position(positions, row))));
      }
    }
    // A row that is nearer to another node is not this node's, however coarse the rounding.
    for (int node = 0; node < rows.length; node++) {
      if (rows[node] >= 0) {
        double[] at = position(positions, rows[node]);
        double best = distance(at, mesh.nodes(), nodes[rows[node]]);
        if (distance(at, mesh.nodes(), node) > 2 * best + 1e-6 * tolerance(at)) {
          rows[node] = -1;
        }
      }
    }
    return rows;
  }

  private int[] nearest(Points from, Points to) {
    int dimension = mesh.dimension();
    double[] boxes = new double[2 * dimension * to.size()];
    for (int i = 0; i < to.size(); i++) {
      double[] at = position(to, i);
      double tolerance = tolerance(at);
      for (int d = 0; d < dimension; d++) {
        boxes[2 * (i * dimension + d)] = at[d] - tolerance;
        boxes[2 * (i * dimension + d) + 1] = at[d] + tolerance;
      }
    }
    BoxTree tree = new BoxTree(dimension, boxes);
    int[] found = new int[from.size()];
    Arrays.fill(found, -1);
    for (int i = 0; i < found.length; i++) {
      int own = i;
      double[] at = position(from, i);
      tree.search(
          at,
          other -> {
            double distance = distance(at, to, other);
            if (found[own] < 0 || distance < distance(at, to, found[own])) {
              found[own] = other;
            }
            return distance == 0;
          });
    }
    return found;
  }

  private double tolerance(double[] position) {
    return ROUNDED * Arrays.stream(position).map(Math::abs).max().orElse(0) + TRUNCATED * size;
  }

  /** The order of the interpolation that the rows allow. */
  private int order(String name, int[] rows, int rowCount) {
    int order = mesh.cell(0).order();
    for (Cell cell : mesh.cells()) {
      for (int k = 0; k < cell.nodes().length; k++) {
        if (rows[cell.nodes()[k]] >= 0) {
          continue;
        } else if (k < cell.kind().vertices()) {
          throw new BadInputException(
              "%s does not match %s: none of its %s rows is at the node %s. Save the data at every node of this mesh, with enough digits to tell them apart. If this mesh is a refinement of the data's own, give that as mesh.file and this as mesh.refined."
                  .formatted(
                      name,
                      mesh.name(),
                      rowCount,
                      Mesh.describe(position(mesh.nodes(), cell.nodes()[k]))));
        }
        order = 1;
      }
    }
    return order;
  }

  private CellField field(String name, int[] rows, double[] column, int order) {
    double[] values = new double[rows.length];
    for (int node = 0; node < values.length; node++) {
      values[node] = rows[node] < 0 ? 0 : column[rows[node]];
      if (!Double.isFinite(values[node])) {
        throw new BadInputException(
            "%s is %s at %s. Give a finite value at every node."
                .formatted(name, values[node], Mesh.describe(position(mesh.nodes(), node))));
      }
    }
    return new CellField(mesh) {
      @Override
      double in(int cell, double[] reference) {
        Cell own = mesh.cell(cell);
        return combine(own.nodes(), own.kind().lagrange(order, reference)[0], values);
      }
    };
  }

  private double[] position(Points points, int index) {
    return Arrays.copyOf(Mesh.centre(points, index), mesh.dimension());
  }

  private static double distance(double[] position, Points points, int index) {
    double square = 0;
    for (int d = 0; d < position.length; d++) {
      square += Math.pow(position[d] - points.get(index, d), 2);
    }
    return Math.sqrt(square);
  }
}
