package dev.riesz.internal.study;

import dev.riesz.Solution;
import java.util.List;

/**
 * Where a study samples each solution for the field's statistics.
 *
 * @param axes the coordinates along each direction; none to take the coefficients themselves
 */
public record FieldGrid(List<double[]> axes) {
  /** One solution's values, the last direction running fastest. */
  double[] sample(Solution solution) {
    return axes.isEmpty()
        ? solution.coefficients()
        : solution.field().orElseThrow().onGrid(axes.toArray(double[][]::new));
  }
}
