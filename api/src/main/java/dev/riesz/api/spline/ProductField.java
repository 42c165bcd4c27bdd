package dev.riesz.api.spline;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.problem.Field;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A field f(x) g(y) h(z). As a source it is integrated in one dimension at a time, and as an exact
 * solution it makes error norms cheap.
 *
 * @param factors a function for each direction of the box
 */
public record ProductField(List<DoubleUnaryOperator> factors) implements Field {
  /** Copies the list. */
  public ProductField {
    factors = List.copyOf(factors);
  }

  /** The product of these functions, one for each direction. */
  public static ProductField of(DoubleUnaryOperator... factors) {
    return new ProductField(List.of(factors));
  }

  @Override
  public double at(double... point) {
    checkDimension(point.length);
    double product = 1;
    for (int d = 0; d < point.length; d++) {
      product *= factors.get(d).applyAsDouble(point[d]);
    }
    return product;
  }

  @Override
  public double[] onGrid(double[]... axes) {
    checkDimension(axes.length);
    double[][] values = new double[axes.length][];
    for (int d = 0; d < axes.length; d++) {
      values[d] = axes[d].clone();
      for (int i = 0; i < values[d].length; i++) {
        values[d][i] = factors.get(d).applyAsDouble(axes[d][i]);
      }
    }
    return Tensors.outer(values);
  }

  private void checkDimension(int dimension) {
    if (dimension != factors.size()) {
      throw new BadInputException(
          "A product of %s factors is used in %s dimensions. Give a factor for each direction."
              .formatted(factors.size(), dimension));
    }
  }
}
