package dev.riesz.api.spline.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.quadrature.Band;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.problem.Field;
import dev.riesz.api.text.Numbers;
import java.util.List;

/** A tensor-product spline on its box. */
final class SplineField implements Field {
  private final List<Basis> bases;
  private final double[] coefficients;

  SplineField(List<Basis> bases, double[] coefficients) {
    this.bases = bases;
    this.coefficients = coefficients;
  }

  @Override
  public double at(double... point) {
    checkDimension(bases, point.length);
    int[] first = new int[point.length];
    double[][] values = new double[point.length][];
    for (int d = 0; d < point.length; d++) {
      int element = elementAt(bases.get(d), d, point[d]);
      first[d] = bases.get(d).firstFunction(element);
      values[d] = bases.get(d).evaluate(element, point[d], false);
    }
    return sum(0, 0, first, values);
  }

  @Override
  public double[] onGrid(double[]... axes) {
    checkDimension(bases, axes.length);
    Band[] bands = new Band[axes.length];
    for (int d = 0; d < axes.length; d++) {
      int[] elements = new int[axes[d].length];
      for (int i = 0; i < elements.length; i++) {
        elements[i] = elementAt(bases.get(d), d, axes[d][i]);
      }
      bands[d] = bases.get(d).sampler(axes[d], elements, false);
    }
    return Band.applyAll(bands, coefficients);
  }

  private double sum(int axis, int offset, int[] first, double[][] values) {
    if (axis == first.length) {
      return coefficients[offset];
    }
    int start = offset * bases.get(axis).size() + first[axis];
    double sum = 0;
    for (int k = 0; k < values[axis].length; k++) {
      sum += values[axis][k] * sum(axis + 1, start + k, first, values);
    }
    return sum;
  }

  /** The value of every function of these bases at a point. */
  static double[] basisAt(List<Basis> bases, double[] point) {
    checkDimension(bases, point.length);
    double[][] factors = new double[point.length][];
    for (int d = 0; d < point.length; d++) {
      Basis basis = bases.get(d);
      int[] element = {elementAt(basis, d, point[d])};
      Band values = basis.sampler(new double[] {point[d]}, element, false);
      factors[d] = new double[basis.size()];
      System.arraycopy(values.row(0), 0, factors[d], values.first(0), values.row(0).length);
    }
    return Tensors.outer(factors);
  }

  /** Refuses a point that lies outside the box. */
  static void check(List<Basis> bases, double[] point) {
    checkDimension(bases, point.length);
    for (int d = 0; d < point.length; d++) {
      int unused = elementAt(bases.get(d), d, point[d]);
    }
  }

  private static int elementAt(Basis basis, int axis, double x) {
    double from = basis.breakpoint(0);
    double to = basis.breakpoint(basis.elements());
    double rounding = 1e-9 * (to - from) + 4 * Math.ulp(x);
    if (!Double.isFinite(x) || x < from - rounding || x > to + rounding) {
      throw new BadInputException(
          "%s = %s lies outside the domain. Give a value from %s to %s."
              .formatted(
                  "xyz".charAt(axis), Numbers.brief(x), Numbers.brief(from), Numbers.brief(to)));
    }
    return basis.elementAt(x);
  }

  private static void checkDimension(List<Basis> bases, int dimension) {
    if (dimension != bases.size()) {
      throw new BadInputException(
          "A point has %s coordinates, but the problem is %sD. Give one for each direction."
              .formatted(dimension, bases.size()));
    }
  }
}
