package dev.riesz.problems.internal.formula;

import java.util.function.DoubleUnaryOperator;

/**
 * Interval arithmetic that also follows smoothness: what is known about a formula on a box of
 * positions. Rounding is not directed, which is of no account in finding narrow data.
 *
 * <p>An operation is <em>tame</em> on the box if a polynomial of low degree follows it there, as
 * for exp while its argument changes by little. Any other adds its whole range to the roughness.
 */
public final class Enclosure {
  private static final int AXES = 3;
  private static final double[] NONE = new double[AXES];

  private final double min;
  private final double max;

  /** About how much the value changes along each axis. */
  private final double[] change;

  private final double[] roughness;

  private Enclosure(double min, double max, double[] change, double[] roughness) {
    this.min = Double.isNaN(min) ? Double.NEGATIVE_INFINITY : min;
    this.max = Double.isNaN(max) ? Double.POSITIVE_INFINITY : max;
    this.change = this.min == this.max ? NONE : change;
    this.roughness = this.min == this.max ? NONE : roughness;
  }

  public static Enclosure of(double value) {
    return new Enclosure(value, value, NONE, NONE);
  }

  public static Enclosure coordinate(int axis, double from, double to) {
    double[] change = new double[AXES];
    change[axis] = to - from;
    return new Enclosure(from, to, change, NONE);
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /** The size of the detail along an axis that a polynomial of low degree may not follow. */
  public double roughness(int axis) {
    return roughness[axis];
  }

  double width() {
    return min == max ? 0 : max - min;
  }

  double largest() {
    return Math.max(-min, max);
  }

  double smallest() {
    return Math.max(0, Math.max(min, -max));
  }

  boolean isSmooth() {
    return peak(roughness) == 0;
  }

  Enclosure deemedSmooth() {
    return new Enclosure(min, max, change, NONE);
  }

  Enclosure within(double from, double to) {
    return new Enclosure(
        Math.min(to, Math.max(from, min)), Math.max(from, Math.min(to, max)), change, roughness);
  }

  Enclosure negated() {
    return new Enclosure(-max, -min, change, roughness);
  }

  Enclosure plus(Enclosure other) {
    return new Enclosure(
        min + other.min,
        max + other.max,
        sum(1, change, 1, other.change),
        sum(1, roughness, 1, other.roughness));
  }

  Enclosure times(Enclosure other) {
    double a = product(min, other.min);
    double b = product(min, other.max);
    double c = product(max, other.min);
    double d = product(max, other.max);
    return new Enclosure(
        Math.min(Math.min(a, b), Math.min(c, d)),
        Math.max(Math.max(a, b), Math.max(c, d)),
        sum(other.largest(), change, largest(), other.change),
        sum(other.largest(), roughness, largest(), other.roughness));
  }

  /** A function of this value that rises or falls throughout. */
  Enclosure monotone(DoubleUnaryOperator f, boolean tame) {
    double a = f.applyAsDouble(min);
    double b = f.applyAsDouble(max);
    return mapped(Math.min(a, b), Math.max(a, b), tame);
  }

  /** A function of this value's magnitude that rises with it. */
  Enclosure even(DoubleUnaryOperator f, boolean tame) {
    return mapped(f.applyAsDouble(smallest()), f.applyAsDouble(largest()), tame);
  }

  /** A function of this value that has the given range. */
  Enclosure mapped(double from, double to, boolean tame) {
    double span = Double.isNaN(to - from) ? Double.POSITIVE_INFINITY : to - from;
    double[] along = rescaled(change, peak(change), span);
    return new Enclosure(from, to, along, tame ? rescaled(roughness, width(), span) : along);
  }

  /** Either of two values, as this one decides, which may go both ways in the box. */
  Enclosure choosing(Enclosure a, Enclosure b, boolean tame) {
    double from = Math.min(a.min, b.min);
    double to = Math.max(a.max, b.max);
    Enclosure jump = mapped(from, to, tame);
    return new Enclosure(
        from,
        to,
        sum(1, jump.change, 1, sum(1, a.change, 1, b.change)),
        sum(1, jump.roughness, 1, sum(1, a.roughness, 1, b.roughness)));
  }

  /** Each entry's share of {@code whole}, at most all of it, times {@code span}. */
  private static double[] rescaled(double[] values, double whole, double span) {
    double[] scaled = new double[AXES];
    for (int d = 0; d < AXES; d++) {
      scaled[d] = values[d] == 0 ? 0 : product(values[d] >= whole ? 1 : values[d] / whole, span);
    }
    return scaled;
  }

  private static double[] sum(double a, double[] x, double b, double[] y) {
    double[] sum = new double[AXES];
    for (int d = 0; d < AXES; d++) {
      sum[d] = product(a, x[d]) + product(b, y[d]);
    }
    return sum;
  }

  /** Zero times anything is zero, even beside a pole. */
  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  private static double peak(double[] values) {
    return Math.max(values[0], Math.max(values[1], values[2]));
  }
}
