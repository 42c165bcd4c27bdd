package dev.riesz.linalg.internal.factor;

/**
 * A finished L D Lᵀ factor as a solve reads it.
 *
 * @param values the panels of L, with D⁻¹ on their diagonals
 */
record Triangles(Analysis analysis, double[] values) {
  static Triangles symmetric(Analysis analysis, double[] values) {
    if (values.length != analysis.entries()) {
      throw new IllegalArgumentException("The values do not fit the analysis.");
    }
    return new Triangles(analysis, values);
  }
}
