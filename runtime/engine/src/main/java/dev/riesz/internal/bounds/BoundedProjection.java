package dev.riesz.internal.bounds;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Range;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.Arrays;
import java.util.Optional;

/**
 * Finds the function nearest in L² to a given one whose coefficients lie within bounds and whose
 * integral is the same. It takes accelerated projected-gradient steps in the metric of the lumped
 * mass matrix. That matrix is at least the true one, so the step length is 1, and every iterate
 * already has the bounds and the integral. Any thread may call it.
 */
final class BoundedProjection {
  private static final int MOST_STEPS = 2000;

  /** A mean may pass a bound by this share of the solution's size, as rounding in a solve does. */
  private static final double ROUNDING = 1e-7;

  private final LinearOperator mass;
  private final int[] unknowns;

  /** The integral of each function of the whole basis. */
  private final double[] integrals;

  /** Those of the unknowns. */
  private final double[] weights;

  private final Range bounds;

  BoundedProjection(LinearOperator mass, int size, int[] unknowns, Range bounds) {
    this.mass = mass;
    this.unknowns = unknowns;
    this.bounds = bounds;
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    integrals = new double[size];
    mass.apply(ones, integrals);
    weights = Arrays.stream(unknowns).mapToDouble(i -> integrals[i]).toArray();
  }

  /** The mean of the function with these whole coefficients. */
  double mean(double[] whole) {
    return Dense.dot(integrals, whole) / Arrays.stream(integrals).sum();
  }

  double meanOfUnknowns(double[] x) {
    return Dense.dot(weights, x) / Arrays.stream(weights).sum();
  }

  /**
   * The bounded unknowns, or empty if none have the integral of these. The search ends with a step
   * below the tolerance, relative to the first one.
   */
  Optional<double[]> of(double[] x, double tolerance, Work work) {
    Range given = Range.of(x);
    if (bounds.join(given).equals(bounds)) {
      return Optional.of(x);
    }
    double integral = Dense.dot(weights, x);
    double mean = meanOfUnknowns(x);
    double excess = Math.abs(mean - clamp(mean));
    if (excess > ROUNDING * Math.max(-given.min(), given.max())) {
      return Optional.empty();
    } else if (excess > 0) {
      return Optional.of(constantNear(x));
    }
    return Optional.of(descend(x, integral, tolerance, work));
  }

  /** The constant within the bounds whose integral is nearest to that of these unknowns. */
  double[] constantNear(double[] x) {
    double level = clamp(meanOfUnknowns(x));
    return Arrays.stream(x).map(unused -> level).toArray();
  }

  private double[] descend(double[] x, double integral, double tolerance, Work work) {
    double[] current = nearestFeasible(x, integral);
    double[] ahead = current.clone();
    double[] change = new double[integrals.length];
    double[] gradient = new double[integrals.length];
    double[] moved = new double[x.length];
    double first = 0;
    for (int step = 0, run = 0; step < MOST_STEPS; step++, run++) {
      work.checkCancelled();
      for (int i = 0; i < x.length; i++) {
        change[unknowns[i]] = ahead[i] - x[i];
      }
      mass.apply(change, gradient);
      for (int i = 0; i < x.length; i++) {
        moved[i] = ahead[i] - gradient[unknowns[i]] / weights[i];
      }
      double[] next = nearestFeasible(moved, integral);
      double squared = 0;
      double uphill = 0;
      for (int i = 0; i < x.length; i++) {
        double back = ahead[i] - next[i];
        squared += weights[i] * back * back;
        uphill += weights[i] * back * (next[i] - current[i]);
      }
      run = uphill > 0 ? 0 : run; // The momentum starts afresh when it has overshot.
      for (int i = 0; i < x.length; i++) {
        ahead[i] = next[i] + run / (run + 3.0) * (next[i] - current[i]);
      }
      current = next;
      first = step == 0 ? squared : first;
      if (squared <= tolerance * tolerance * first) {
        break;
      }
    }
    return current;
  }

  /**
   * Adds the one constant after which the clamped coefficients have the integral. That integral is
   * piecewise linear in the constant, so Newton's method ends in a few steps; bisection guards it.
   */
  private double[] nearestFeasible(double[] c, double integral) {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    double shift = 0;
    double[] clamped = new double[c.length];
    for (int step = 0; step < 200; step++) {
      double excess = -integral;
      double size = 0;
      double slope = 0;
      double volume = 0;
      for (int i = 0; i < c.length; i++) {
        clamped[i] = clamp(c[i] + shift);
        excess += weights[i] * clamped[i];
        size += weights[i] * Math.abs(clamped[i]);
        slope += clamped[i] == c[i] + shift ? weights[i] : 0;
        volume += weights[i];
      }
      if (Math.abs(excess) <= 1e-13 * size) {
        break;
      }
      below = excess < 0 ? shift : below;
      above = excess > 0 ? shift : above;
      double newton = shift - (slope > 0 ? excess / slope : Math.scalb(excess / volume, step));
      double next = below < newton && newton < above ? newton : (below + above) / 2;
      if (next == shift || !Double.isFinite(next)) {
        break;
      }
      shift = next;
    }
    return clamped;
  }

  private double clamp(double value) {
    return value < bounds.min() ? bounds.min() : value > bounds.max() ? bounds.max() : value;
  }
}
