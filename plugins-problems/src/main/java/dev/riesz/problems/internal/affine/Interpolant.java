package dev.riesz.problems.internal.affine;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Field;
import dev.riesz.problems.internal.formula.Formula;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** The result of empirical interpolation. */
record Interpolant(
    Formula formula,
    Grid grid,
    List<Integer> pivots,
    List<double[]> functions,
    double floor,
    double error) {
  /** A check at one μ looks at no more points than this, to stay cheap beside a solve. */
  private static final int CHECKED_POINTS = 1024;

  /** The formula at the m-th point, which is that term's θ. */
  Formula theta(int m) {
    double[] point = grid.point(pivots.get(m));
    Formula theta = formula;
    for (int d = 0; d < point.length; d++) {
      theta = Algebra.substitute(theta, grid.variables().get(d), point[d]);
    }
    return theta;
  }

  /** The relative error at any μ. The function does not keep the whole grid's tables alive. */
  ToDoubleFunction<Parameters> errorCheck(String label) {
    Grid.Subset thinned = grid.thinned(CHECKED_POINTS, new Random(2));
    List<double[]> tables =
        functions.stream().map(values -> Vectors.select(values, thinned.indices())).toList();
    List<double[]> points = pivots.stream().map(grid::point).toList();
    GridFormula function = new GridFormula(formula);
    double least = floor;
    return mu -> {
      double[] residual = thinned.grid().sample(function, mu, label);
      double size = Math.max(least, Vectors.largest(residual));
      Field field = function.at(mu);
      for (int m = 0; m < points.size(); m++) {
        double theta = field.at(points.get(m));
        size = Math.max(size, Math.abs(theta));
        Vectors.subtract(theta, tables.get(m), residual);
      }
      return Vectors.largest(residual) / size;
    };
  }
}
