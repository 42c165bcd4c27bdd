package dev.riesz.output.picture;

import java.util.List;

/**
 * What a plot's axis shows.
 *
 * @param label the quantity
 * @param logarithmic whether equal ratios take equal lengths
 * @param from the lower end, or NaN to fit the data
 * @param to the upper end, or NaN to fit the data
 */
public record Axis(String label, boolean logarithmic, double from, double to) {
  /** An evenly spaced axis that fits its data. */
  public static Axis linear(String label) {
    return new Axis(label, false, Double.NaN, Double.NaN);
  }

  /** Values that are not positive are left out. */
  public static Axis log(String label) {
    return new Axis(label, true, Double.NaN, Double.NaN);
  }

  /** This axis with fixed ends. */
  public Axis between(double lower, double upper) {
    return new Axis(label, logarithmic, lower, upper);
  }

  /** Fits the data with a margin, unless the ends are given. */
  Ruler fit(List<double[]> data) {
    return Double.isNaN(from)
        ? Ruler.spanning(logarithmic, data).widened(0.04)
        : Ruler.spanning(logarithmic, List.of(new double[] {from, to}));
  }
}
