package dev.riesz.api.internal.mesh;

import dev.riesz.api.problem.Points;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Finds the cell that holds a point, also among curved cells. Any thread may call it. */
public final class Locator {
  /** A point this far outside a cell, in units of its size, is only rounded off its boundary. */
  public static final double ROUNDING = 1e-9;

  /** A point on a curved wall may lie this far outside the cells that approximate the wall. */
  public static final double NEARBY = 0.05;

  /**
   * A point of the mesh.
   *
   * @param cell the cell that holds it
   * @param reference its reference coordinates there
   */
  public record Location(int cell, double[] reference) {}

  private final Points nodes;
  private final List<Cell> cells;
  private final BoxTree tree;

  /** The cell found last. Quadrature points come cell by cell, so it often holds the next. */
  private volatile int latest;

  Locator(Points nodes, List<Cell> cells) {
    this.nodes = nodes;
    this.cells = cells;
    int dimension = nodes.dimension();
    double[] boxes = new double[2 * dimension * cells.size()];
    for (int c = 0; c < cells.size(); c++) {
      for (int d = 0; d < dimension; d++) {
        enclose(cells.get(c), d, boxes, 2 * (c * dimension + d));
      }
    }
    tree = new BoxTree(dimension, boxes);
  }

  /** The point, or the nearest one of a cell that it misses by at most the slack. */
  public Optional<Location> find(double[] point, double slack) {
    Search search = new Search(point);
    // Only a point well inside skips the search, so that the answer never depends on the last one.
    if (!search.test(latest) || search.excess > -ROUNDING) {
      search = new Search(point);
      tree.search(point, search);
      latest = search.cell;
    }
    if (search.excess > slack) {
      return Optional.empty();
    }
    cells.get(search.cell).kind().clamp(search.best);
    return Optional.of(new Location(search.cell, search.best));
  }

  /** A curved cell leaves its vertices' hull by less than twice the most that a node does. */
  private void enclose(Cell cell, int axis, double[] boxes, int at) {
    double lower = Double.POSITIVE_INFINITY;
    double upper = Double.NEGATIVE_INFINITY;
    double bulge = 0;
    for (int k = 0; k < cell.nodes().length; k++) {
      double x = nodes.get(cell.nodes()[k], axis);
      if (k < cell.kind().vertices()) {
        lower = Math.min(lower, x);
        upper = Math.max(upper, x);
      } else {
        double straight = Mesh.centre(nodes, cell.select(cell.kind().support(k)))[axis];
        bulge = Math.max(bulge, Math.abs(x - straight));
      }
    }
    double margin = 2 * bulge + NEARBY * (upper - lower);
    boxes[at] = lower - margin;
    boxes[at + 1] = upper + margin;
  }

  /** Keeps the cell that the point misses by least, and stops at one that holds it. */
  private final class Search implements IntPredicate {
    private final CellMap map = new CellMap(nodes);
    private final double[] point;
    private double[] best;
    private int cell;
    private double excess = Double.POSITIVE_INFINITY;

    Search(double[] point) {
      this.point = point;
      best = new double[point.length];
    }

    @Override
    public boolean test(int candidate) {
      double[] reference = new double[point.length];
      map.moveTo(cells.get(candidate));
      if (map.invert(point, reference)) {
        double missed = cells.get(candidate).kind().excess(reference);
        if (missed < excess) {
          excess = missed;
          cell = candidate;
          best = reference;
        }
      }
      return excess <= 0;
    }
  }
}
