package dev.riesz.linalg.internal.factor;

/**
 * A finished factor as a solve reads it. Exchanging the two offsets gives the transposed matrix.
 *
 * @param values the panels; those from offset zero have D⁻¹ on their diagonals
 * @param forward where the panels of the forward substitution begin
 * @param backward where those of the backward substitution begin
 * @param pivots for each column, the row within its supernode that it was exchanged with; empty for
 *     a symmetric factor
 */
record Triangles(Analysis analysis, double[] values, int forward, int backward, int[] pivots) {
  static Triangles symmetric(Analysis analysis, double[] values) {
    if (values.length != analysis.entries()) {
      throw new IllegalArgumentException("The values do not fit the analysis.");
    }
    return new Triangles(analysis, values, 0, 0, new int[0]);
  }

  Triangles transposed() {
    return new Triangles(analysis, values, backward, forward, pivots);
  }

  /** Exchanges the rows of a supernode, each {@code count} numbers long, before going forward. */
  void exchangeBefore(int s, int count, double[] x, int at) {
    for (int j = 0; forward < backward && j < analysis.width(s); j++) {
      exchange(j, pivots[analysis.first[s] + j], count, x, at);
    }
  }

  /** The same for the transposed matrix, where it comes after going backward. */
  void exchangeAfter(int s, int count, double[] x, int at) {
    for (int j = analysis.width(s) - 1; forward > backward && j >= 0; j--) {
      exchange(j, pivots[analysis.first[s] + j], count, x, at);
    }
  }

  private static void exchange(int row, int other, int count, double[] x, int at) {
    for (int c = 0; row != other && c < count; c++) {
      PivotedElimination.swap(x, at + row * count + c, at + other * count + c);
    }
  }
}
