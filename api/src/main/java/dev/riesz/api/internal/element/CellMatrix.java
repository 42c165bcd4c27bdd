package dev.riesz.api.internal.element;

import dev.riesz.api.internal.quadrature.Tensors;
import java.util.Arrays;

/**
 * Integrates coefficients between the polynomials of one kind of cell, by one rule. It serves one
 * thread.
 */
final class CellMatrix {
  private final Rule rule;

  /** The trial and the test polynomials, as [component][function][point]. */
  private final double[][][] u;

  private final double[][][] v;
  private final int rows;
  private final double[] entries;

  /** For one component of v, its factor for each trial function at each point. */
  private final double[][] factors;

  /**
   * For a pair of components, the matrix of a coefficient that is 1 at the first point, and
   * uniform; or nothing yet.
   */
  private final double[][][] uniform;

  CellMatrix(Bernstein trial, Bernstein test, Rule rule) {
    this.rule = rule;
    u = byFunction(trial.table(rule));
    v = byFunction(test.table(rule));
    rows = test.size();
    entries = new double[trial.size() * rows];
    factors = new double[trial.size()][rule.size()];
    uniform = new double[u.length][u.length][0];
  }

  /**
   * The matrix of coefficients from {@link CellForms}, column by column, in an array that is used
   * again.
   */
  double[] integrate(double[][][] coefficients, boolean isUniform) {
    Arrays.fill(entries, 0);
    for (int b = 0; b < v.length; b++) {
      boolean started = false;
      for (int a = 0; a < u.length; a++) {
        double[] c = coefficients[a][b];
        if (isUniform && c[0] != 0) {
          Tensors.addScaled(c[0], uniform(a, b), entries);
        } else if (!isUniform && !isZero(c)) {
          addFactors(c, u[a], started);
          started = true;
        }
      }
      if (started) {
        addProducts(v[b], entries);
      }
    }
    return entries;
  }

  private double[] uniform(int a, int b) {
    if (uniform[a][b].length == 0) {
      uniform[a][b] = new double[entries.length];
      addFactors(Arrays.stream(rule.weights).map(w -> w / rule.weights[0]).toArray(), u[a], false);
      addProducts(v[b], uniform[a][b]);
    }
    return uniform[a][b];
  }

  private void addFactors(double[] coefficient, double[][] functions, boolean keep) {
    for (int j = 0; j < functions.length; j++) {
      double[] factor = factors[j];
      double[] function = functions[j];
      if (!keep) {
        Arrays.fill(factor, 0);
      }
      for (int q = 0; q < factor.length; q++) {
        factor[q] += coefficient[q] * function[q];
      }
    }
  }

  /** Two columns and two rows at a time, which halves the loads and keeps four sums in flight. */
  private void addProducts(double[][] functions, double[] matrix) {
    for (int j = 0; j < factors.length; j += 2) {
      boolean twoColumns = j + 1 < factors.length;
      double[] f0 = factors[j];
      double[] f1 = factors[twoColumns ? j + 1 : j];
      for (int i = 0; i < rows; i += 2) {
        boolean twoRows = i + 1 < rows;
        double[] g0 = functions[i];
        double[] g1 = functions[twoRows ? i + 1 : i];
        double s00 = 0;
        double s01 = 0;
        double s10 = 0;
        double s11 = 0;
        for (int q = 0; q < f0.length; q++) {
          s00 += f0[q] * g0[q];
          s01 += f0[q] * g1[q];
          s10 += f1[q] * g0[q];
          s11 += f1[q] * g1[q];
        }
        int at = j * rows + i;
        matrix[at] += s00;
        if (twoRows) {
          matrix[at + 1] += s01;
        }
        if (twoColumns) {
          matrix[at + rows] += s10;
        }
        if (twoRows && twoColumns) {
          matrix[at + rows + 1] += s11;
        }
      }
    }
  }

  private static boolean isZero(double[] values) {
    for (double value : values) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }

  private static double[][][] byFunction(double[][][] table) {
    double[][][] turned = new double[table[0].length][table[0][0].length][table.length];
    for (int q = 0; q < table.length; q++) {
      for (int a = 0; a < turned.length; a++) {
        for (int i = 0; i < turned[a].length; i++) {
          turned[a][i][q] = table[q][a][i];
        }
      }
    }
    return turned;
  }
}
