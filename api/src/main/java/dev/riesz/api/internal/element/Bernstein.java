package dev.riesz.api.internal.element;

import dev.riesz.api.internal.mesh.CellKind;
import dev.riesz.api.internal.mesh.Lattice;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The Bernstein polynomials of one degree on a reference cell, one for each point of its lattice.
 * They are nowhere negative and add up to one, so their coefficients bound a function.
 */
final class Bernstein {
  final CellKind kind;
  final int degree;
  private final List<int[]> lattice;

  /**
   * Each polynomial is a scale times a product of powers of linear factors: the barycentric
   * coordinates of a simplex, or x and 1 − x for each axis of a cube.
   */
  private final int[][] powers;

  private final double[] scales;
  private final Map<Rule, double[][][]> tables = new ConcurrentHashMap<>();

  Bernstein(CellKind kind, int degree) {
    this.kind = kind;
    this.degree = degree;
    lattice = Lattice.of(kind, degree);
    int dimension = kind.dimension();
    powers = new int[lattice.size()][kind.isSimplex() ? dimension + 1 : 2 * dimension];
    scales = new double[lattice.size()];
    for (int i = 0; i < scales.length; i++) {
      int[] index = lattice.get(i);
      System.arraycopy(index, 0, powers[i], 0, dimension);
      scales[i] = 1;
      for (int k = dimension; k < powers[i].length; k++) {
        powers[i][k] =
            degree - (kind.isSimplex() ? Arrays.stream(index).sum() : index[k - dimension]);
        scales[i] *= factorial(degree);
      }
      for (int power : powers[i]) {
        scales[i] /= factorial(power);
      }
    }
  }

  int size() {
    return scales.length;
  }

  /** The reference coordinates of a polynomial's lattice point. */
  double[] point(int function) {
    return Lattice.position(lattice.get(function), degree);
  }

  /** Each vertex's share in a polynomial's lattice point. */
  double[] shares(int function) {
    return kind.lagrange(1, point(function))[0];
  }

  double[] values(double[] point) {
    return derivatives(factorPowers(point), -1);
  }

  /** At each point of a rule: the values, and then the derivatives along each reference axis. */
  double[][][] table(Rule rule) {
    return tables.computeIfAbsent(
        rule, key -> Arrays.stream(key.points).map(this::table).toArray(double[][][]::new));
  }

  private double[][] table(double[] point) {
    int dimension = point.length;
    double[][] factors = factorPowers(point);
    double[][] table = new double[dimension + 1][];
    table[0] = derivatives(factors, -1);
    for (int d = 0; d < dimension; d++) {
      double[] rising = derivatives(factors, d);
      double[] falling = derivatives(factors, kind.isSimplex() ? dimension : dimension + d);
      table[d + 1] = new double[size()];
      Arrays.setAll(table[d + 1], i -> rising[i] - falling[i]);
    }
    return table;
  }

  /** The derivatives with respect to one linear factor, or for −1 the values. */
  private double[] derivatives(double[][] factors, int along) {
    double[] result = scales.clone();
    for (int i = 0; i < result.length; i++) {
      for (int k = 0; k < factors.length; k++) {
        int power = powers[i][k];
        result[i] *= k == along ? power * factors[k][Math.max(0, power - 1)] : factors[k][power];
      }
    }
    return result;
  }

  private double[][] factorPowers(double[] point) {
    double[][] factors = new double[powers[0].length][];
    for (int k = 0; k < factors.length; k++) {
      double x =
          k < point.length
              ? point[k]
              : kind.isSimplex() ? CellKind.barycentric(0, point) : 1 - point[k - point.length];
      factors[k] = new double[degree + 1];
      factors[k][0] = 1;
      for (int power = 1; power <= degree; power++) {
        factors[k][power] = factors[k][power - 1] * x;
      }
    }
    return factors;
  }

  private static double factorial(int n) {
    return n < 2 ? 1 : n * factorial(n - 1);
  }
}
