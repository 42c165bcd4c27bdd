package dev.riesz.internal.gradient;

import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.Scale;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * A difference formula of second order in one parameter. A plugin's coefficients are code, so their
 * derivatives are differences; no solve is ever differenced, so its tolerance is not magnified.
 *
 * @param name the parameter
 * @param centre the point of the derivative
 * @param points two points beside it
 * @param weights the factor on each point's difference from the centre
 */
public record Stencil(String name, Parameters centre, List<Parameters> points, double[] weights) {
  /** Near the cube root of the rounding unit, where truncation and rounding balance. */
  private static final double STEP = 1e-5;

  /** Central, except at an end of the range, beyond which a formula may have no value. */
  public static Stencil of(Parameter range, Parameters mu) {
    return of(range, mu, 1);
  }

  /** The same with its step stretched by a factor. */
  static Stencil of(Parameter range, Parameters mu, double stretch) {
    double value = mu.get(range.name());
    double step = stretch * STEP * scale(range, value);
    boolean roomy = range.contains(value) && range.max() - range.min() > 4 * step;
    double first = roomy && value + step > range.max() ? -step : step;
    double second = roomy && !range.contains(value - first) ? 2 * first : -first;
    // The steps as they are after rounding.
    double a = (value + first) - value;
    double b = (value + second) - value;
    return new Stencil(
        range.name(),
        mu,
        List.of(mu.with(range.name(), value + a), mu.with(range.name(), value + b)),
        new double[] {b / (b - a) / a, a / (a - b) / b});
  }

  /** How far the parameter must move for the problem to change appreciably. */
  static double scale(Parameter range, double value) {
    double size = Math.abs(value);
    double width = range.max() - range.min();
    if (width == 0 || (range.scale() == Scale.LOG && size > 0)) {
      return size > 0 ? size : 1;
    }
    return Math.max(Math.min(size, width), 1e-3 * Math.max(size, width));
  }

  /** The distance from the centre to one of the points. */
  double offset(int point) {
    return points.get(point).get(name) - centre.get(name);
  }

  /** The derivative of a number, from its values at the centre and the points. */
  double slope(double atCentre, double atFirst, double atSecond) {
    return weights[0] * (atFirst - atCentre) + weights[1] * (atSecond - atCentre);
  }

  /** The derivative of a vector. */
  double[] slope(double[] atCentre, Function<Parameters, double[]> vector) {
    double[] first = vector.apply(points.get(0));
    double[] second = vector.apply(points.get(1));
    double[] slope = new double[atCentre.length];
    Arrays.setAll(slope, i -> slope(atCentre[i], first[i], second[i]));
    return slope;
  }
}
