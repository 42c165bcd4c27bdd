package dev.riesz.api.spline.internal;

import dev.riesz.api.internal.form.Squares;
import dev.riesz.api.internal.quadrature.Gauss;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.problem.Field;
import java.util.Arrays;
import java.util.List;

/**
 * The L² error by a tensor Gauss rule. A first pass on the mesh gives the error's size; each axis
 * is then refined where the exact solution hides enough between the points to change that.
 */
final class ErrorNorm {
  /** An interval is split if it may hide this share of the squared error. */
  private static final double HIDDEN_SHARE = 1e-4;

  /** The share of the solution's squared norm that is rounding. */
  private static final double ROUNDING = 1e-26;

  /** The most points evaluated at once, which bounds the memory in 3D. */
  private static final int CHUNK = 1 << 17;

  private final double[][] breakpoints;
  private final Gauss gauss;
  private final LayerFinder layers;

  ErrorNorm(List<Basis> bases) {
    breakpoints = bases.stream().map(Basis::breakpoints).toArray(double[][]::new);
    gauss = new Gauss(bases.get(0).degree() + 2);
    layers = new LayerFinder(breakpoints, gauss);
  }

  Squares squares(Field computed, Field exact) {
    Squares squares = integrate(breakpoints, computed, exact);
    double threshold = HIDDEN_SHARE * squares.error() + ROUNDING * squares.exact();
    double[][] refined = new double[breakpoints.length][];
    Arrays.setAll(refined, d -> layers.refine(d, exact, threshold));
    return Arrays.deepEquals(refined, breakpoints) ? squares : integrate(refined, computed, exact);
  }

  private Squares integrate(double[][] cuts, Field computed, Field exact) {
    AxisRule[] rules =
        Arrays.stream(cuts).map(axis -> AxisRule.over(axis, gauss)).toArray(AxisRule[]::new);
    double[][] grid = Arrays.stream(rules).map(rule -> rule.points).toArray(double[][]::new);
    double[] across =
        Tensors.outer(
            Arrays.stream(rules).skip(1).map(rule -> rule.weights).toArray(double[][]::new));
    AxisRule along = rules[0];
    int step = Math.max(1, CHUNK / across.length);
    double error = 0;
    double norm = 0;
    for (int from = 0; from < along.points.length; from += step) {
      grid[0] = Arrays.copyOfRange(along.points, from, Math.min(along.points.length, from + step));
      double[] approximate = computed.onGrid(grid);
      double[] truth = exact.onGrid(grid);
      for (int i = 0; i < grid[0].length; i++) {
        Squares line = line(approximate, truth, i * across.length, across);
        error += along.weights[from + i] * line.error();
        norm += along.weights[from + i] * line.exact();
      }
    }
    return new Squares(error, norm);
  }

  private static Squares line(double[] approximate, double[] truth, int start, double[] weights) {
    double error = 0;
    double norm = 0;
    for (int k = 0; k < weights.length; k++) {
      double value = truth[start + k];
      double difference = approximate[start + k] - value;
      error += weights[k] * difference * difference;
      norm += weights[k] * value * value;
    }
    return new Squares(error, norm);
  }
}
