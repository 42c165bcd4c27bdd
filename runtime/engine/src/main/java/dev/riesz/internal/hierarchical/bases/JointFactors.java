package dev.riesz.internal.hierarchical.bases;

import dev.riesz.linalg.internal.cluster.Extent;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.lowrank.Entries;
import dev.riesz.linalg.internal.lowrank.PivotedQr;
import dev.riesz.linalg.internal.lowrank.Slab;

/**
 * Every term of a block as U Cₖ Vᵀ, with orthonormal U and V whose important columns come first.
 *
 * @param left U
 * @param cores the Cₖ side by side
 * @param right V
 * @param terms their number
 */
record JointFactors(Slab left, Slab cores, Slab right, int terms) {
  /** From a basis Q of the block's range, and its product as {@link BlockProducts} orders it. */
  static JointFactors of(Slab q, Slab transposedTimesQ, int terms, double tolerance, int maxRank) {
    int columns = transposedTimesQ.rows() / terms;
    Slab projections = new Slab(columns, q.columns() * terms);
    for (int k = 0, to = 0; k < terms; k++) {
      for (int from = k; from < transposedTimesQ.values().length; from += terms) {
        projections.values()[to++] = transposedTimesQ.values()[from];
      }
    }
    return truncate(q, projections, terms, tolerance, maxRank);
  }

  /** The factors that a node stores. */
  static JointFactors of(Node node, int terms) {
    Cores cores = node.cores();
    return new JointFactors(
        widen(node.left(), node.extent().rows()),
        widen(cores.entries(), cores.rows()),
        widen(node.right(), node.extent().columns()),
        terms);
  }

  /** The factors of a block inside this one, whose position counts from this one's corner. */
  JointFactors restrict(Extent part, double tolerance) {
    PivotedQr rows = PivotedQr.of(left.rows(part.row(), part.rows()), 0);
    Slab reduced = transposeEach(rows.r().times(cores), terms);
    Slab projections = right.rows(part.column(), part.columns()).times(reduced);
    return truncate(rows.q(), projections, terms, tolerance, Integer.MAX_VALUE);
  }

  /** The terms themselves, side by side. */
  Slab expand() {
    return left.times(transposeEach(right.times(transposeEach(cores, terms)), terms));
  }

  /** The highest rank that any sum of the terms can have. */
  int rank() {
    return Math.min(left.columns(), right.columns());
  }

  /**
   * From the products (term k)ᵀ Q side by side, finds V by pivoted QR, and then shortens Q to the U
   * that the cores need.
   */
  private static JointFactors truncate(
      Slab q, Slab projections, int terms, double tolerance, int maxRank) {
    PivotedQr right = PivotedQr.of(projections, tolerance, maxRank);
    PivotedQr left = PivotedQr.of(transposeEach(right.r(), terms), tolerance);
    return new JointFactors(q.times(left.q()), left.r(), right.q(), terms);
  }

  private static Slab widen(Entries entries, int rows) {
    return new Slab(rows, entries.size() / rows, entries.widen(new double[entries.size()]));
  }

  private static Slab transposeEach(Slab sideBySide, int terms) {
    int m = sideBySide.rows();
    int n = sideBySide.columns() / terms;
    Slab result = new Slab(n, m * terms);
    for (int k = 0; k < terms; k++) {
      Dense.transpose(m, n, sideBySide.values(), k * m * n, m, result.values(), k * m * n, n);
    }
    return result;
  }
}
