package dev.riesz.api.internal.mesh;

import dev.riesz.api.BadInputException;
import dev.riesz.api.problem.Points;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives every cell a positive Jacobian, and refuses those whose Jacobian vanishes somewhere. */
final class Orientation {
  /** A cell is flat if its Jacobian is below this share of what its size would give. */
  private static final double FLAT = 1e-13;

  /** The Jacobian of a curved cell is sampled on a lattice with this many steps along an edge. */
  private static final int CURVED_STEPS = 4;

  /** What is worked out once for all cells with one kind and order. */
  private record Tables(List<double[][]> samples, int[] mirrored) {}

  private final String name;
  private final Points nodes;
  private final CellMap map;
  private final Map<Integer, Tables> tables = new HashMap<>();

  Orientation(String name, Points nodes) {
    this.name = name;
    this.nodes = nodes;
    map = new CellMap(nodes);
  }

  List<Cell> positive(List<Cell> cells) {
    return cells.stream().map(this::positive).toList();
  }

  private Cell positive(Cell cell) {
    Tables known =
        tables.computeIfAbsent(2 * cell.kind().vertices() + cell.order(), unused -> tabulate(cell));
    map.moveTo(cell);
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double[][] sample : known.samples()) {
      map.at(sample);
      least = Math.min(least, map.determinant());
      most = Math.max(most, map.determinant());
    }
    double size = 0;
    for (int d = 0; d < nodes.dimension(); d++) {
      size = Math.max(size, map.extent(d));
    }
    double zero = FLAT * Math.pow(size, nodes.dimension());
    if (least > zero && most < Double.POSITIVE_INFINITY) {
      return cell;
    } else if (most < -zero && least > Double.NEGATIVE_INFINITY) {
      return new Cell(cell.kind(), cell.select(known.mirrored()));
    }
    throw refusal(cell, least >= -zero && most <= zero);
  }

  private BadInputException refusal(Cell cell, boolean flat) {
    String remedy =
        flat
            ? "Remove repeated points from the geometry, and mesh it again."
            : cell.order() == 2
                ? "Mesh again with Mesh.HighOrderOptimize = 2, or with smaller cells there."
                : "Mesh again with smaller cells there, or without Recombine.";
    return new BadInputException(
        "%s has a %s %s at %s. %s"
            .formatted(
                name,
                flat ? "flat" : "tangled",
                cell.kind(),
                Mesh.describe(Mesh.centre(nodes, cell.vertices())),
                remedy));
  }

  private static Tables tabulate(Cell cell) {
    CellKind kind = cell.kind();
    int steps = cell.order() == 2 ? CURVED_STEPS : kind == CellKind.HEXAHEDRON ? 2 : 1;
    List<double[][]> samples = new ArrayList<>();
    for (int[] index : Lattice.of(kind, steps)) {
      samples.add(kind.lagrange(cell.order(), Lattice.position(index, steps)));
    }
    boolean constant = cell.order() == 1 && kind.isSimplex();
    return new Tables(constant ? samples.subList(0, 1) : samples, kind.mirrored(cell.order()));
  }
}
