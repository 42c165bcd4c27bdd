package dev.riesz.api.spline.internal;

import dev.riesz.api.internal.form.Smoothness;
import dev.riesz.api.internal.quadrature.Band;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The B-splines of one direction on open knots, perhaps without the function at either end. */
final class Basis {
  private final double[] breakpoints;
  private final Smoothness smoothness;
  private final int skipped;
  private final int size;
  private final boolean uniform;

  /** For each element, its first function, with none left out. */
  private final int[] firsts;

  /** For each knot, its place among the breakpoints. */
  private final int[] knots;

  /** At the breakpoints whose places are {@code kinks}, the functions are only continuous. */
  Basis(
      double[] breakpoints,
      BitSet kinks,
      Smoothness smoothness,
      boolean skipFirst,
      boolean skipLast) {
    this.breakpoints = breakpoints;
    this.smoothness = smoothness;
    firsts = new int[elements()];
    for (int e = 1; e < firsts.length; e++) {
      firsts[e] = firsts[e - 1] + (kinks.get(e) ? degree() : smoothness.stride());
    }
    int whole = firsts[elements() - 1] + degree() + 1;
    knots = new int[whole + degree() + 1];
    for (int e = 0; e < firsts.length; e++) {
      int end = e + 1 < firsts.length ? firsts[e + 1] + degree() + 1 : knots.length;
      Arrays.fill(knots, firsts[e] + degree() + 1, end, e + 1);
    }
    skipped = skipFirst ? 1 : 0;
    size = whole - skipped - (skipLast ? 1 : 0);
    uniform =
        IntStream.range(1, elements()).allMatch(e -> Math.abs(width(e) / width(0) - 1) < 1e-12);
  }

  double[] breakpoints() {
    return breakpoints.clone();
  }

  Smoothness smoothness() {
    return smoothness;
  }

  int degree() {
    return smoothness.degree();
  }

  int size() {
    return size;
  }

  /** 1 if the first function is left out, or else 0. */
  int skipped() {
    return skipped;
  }

  int elements() {
    return breakpoints.length - 1;
  }

  double breakpoint(int index) {
    return breakpoints[index];
  }

  /** Whether all elements have one width, to rounding. */
  boolean isUniform() {
    return uniform;
  }

  double width(int element) {
    return breakpoints[element + 1] - breakpoints[element];
  }

  /** The first of an element's degree + 1 functions: −1 if that one is left out. */
  int firstFunction(int element) {
    return firsts[element] - skipped;
  }

  int firstElement(int function) {
    return knots[function + skipped];
  }

  int lastElement(int function) {
    return knots[function + skipped + degree() + 1] - 1;
  }

  /** The element that holds x, or the nearest one. */
  int elementAt(double x) {
    int found = Arrays.binarySearch(breakpoints, x);
    return Math.max(0, Math.min(elements() - 1, found >= 0 ? found : -found - 2));
  }

  /** The Greville point of a function. */
  double centre(int function) {
    double sum = 0;
    for (int k = 1; k <= degree(); k++) {
      sum += knot(function + skipped + k);
    }
    return sum / degree();
  }

  /** The values, or the first derivatives, of an element's functions at x. */
  double[] evaluate(int element, double x, boolean derivative) {
    int degree = degree();
    int span = degree + firsts[element];
    double[] values = new double[degree + 1];
    values[0] = 1;
    for (int level = 1; level <= degree; level++) {
      boolean differentiate = derivative && level == degree;
      double carried = 0;
      for (int k = 0; k < level; k++) {
        double from = knot(span + k + 1 - level);
        double to = knot(span + k + 1);
        double share = values[k] / (to - from);
        values[k] = carried + (differentiate ? -degree : to - x) * share;
        carried = (differentiate ? degree : x - from) * share;
      }
      values[level] = carried;
    }
    return values;
  }

  /** The map from coefficients to values or derivatives at points of known elements. */
  Band sampler(double[] points, int[] elements, boolean derivative) {
    int[] first = new int[points.length];
    double[][] rows = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      double[] values = evaluate(elements[i], points[i], derivative);
      int start = firstFunction(elements[i]);
      int end = Math.min(size, start + values.length);
      first[i] = Math.max(0, start);
      rows[i] =
          end - first[i] == values.length
              ? values
              : Arrays.copyOfRange(values, first[i] - start, end - start);
    }
    return new Band(size, first, rows);
  }

  private double knot(int index) {
    return breakpoints[knots[index]];
  }
}
