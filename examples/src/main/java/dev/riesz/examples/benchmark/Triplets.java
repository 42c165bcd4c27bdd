package dev.riesz.examples.benchmark;

/**
 * A square matrix as a list of entries, counted from zero. A symmetric one lists one triangle.
 *
 * @param values the present values, which are rewritten for each parameter point
 */
record Triplets(int size, boolean symmetric, int[] rows, int[] columns, double[] values) {
  /** y ← y − A x. */
  void subtractProduct(double[] x, double[] y) {
    for (int p = 0; p < values.length; p++) {
      y[rows[p]] -= values[p] * x[columns[p]];
      if (symmetric && rows[p] != columns[p]) {
        y[columns[p]] -= values[p] * x[rows[p]];
      }
    }
  }
}
