package dev.riesz.api.internal.element;

import dev.riesz.api.internal.mesh.CellKind;
import dev.riesz.api.internal.mesh.Facets;
import dev.riesz.api.internal.mesh.Mesh;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The quadrature of a mesh: equally many points in every cell, and in every boundary facet. */
final class Rules {
  /** Coarse meshes get up to this many points per direction, for data that varies within cells. */
  private static final int GENEROUS = 8;

  /**
   * Finer ones get fewer, down to what constant coefficients need, to stay within this many points
   * in all.
   */
  private static final double BUDGET = 40_000;

  final Mesh mesh;
  private final int inCells;
  private final int onFacets;
  private final Map<Chart, Rule> rules = new ConcurrentHashMap<>();

  private Rules(Mesh mesh, int inCells, int onFacets) {
    this.mesh = mesh;
    this.inCells = inCells;
    this.onFacets = onFacets;
  }

  /** For forms in trial and test functions of at most these degrees. */
  static Rules forDegrees(Mesh mesh, int trial, int test) {
    int facets = mesh.facets().boundary().cardinality();
    int degree = Math.max(trial, test);
    int exact = (trial + test + mesh.dimension() + 1) / 2;
    return new Rules(
        mesh,
        affordable(mesh.cells().size(), mesh.dimension(), Math.max(exact, degree + 1)),
        affordable(facets, mesh.dimension() - 1, degree + 2));
  }

  /** So many points along each direction, on any mesh. */
  static Rules of(Mesh mesh, int count) {
    return new Rules(mesh, count, count);
  }

  Rule on(CellKind kind, int side) {
    int count = side == Chart.INSIDE ? inCells : onFacets;
    return rules.computeIfAbsent(
        new Chart(kind, side), chart -> new Rule(chart, count, mesh.cell(0).order()));
  }

  /** The rule for a facet, or for a cell. */
  Rule on(boolean facet, int member) {
    return facet
        ? on(mesh.cell(Facets.cell(member)).kind(), Facets.side(member))
        : on(mesh.cell(member).kind(), Chart.INSIDE);
  }

  private static int affordable(int members, int directions, int least) {
    return Math.max(least, Math.min(GENEROUS, (int) Math.pow(BUDGET / members, 1.0 / directions)));
  }
}
