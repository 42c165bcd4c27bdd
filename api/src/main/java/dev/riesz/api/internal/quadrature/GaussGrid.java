package dev.riesz.api.internal.quadrature;

import java.util.Arrays;

/**
 * The Gauss points of a box's elements, or of those of a side or an edge. Elements and points are
 * numbered with the last axis running fastest.
 */
public final class GaussGrid {
  public final Gauss gauss;

  /** The number of elements along each axis, which is 1 along one that has a single coordinate. */
  public final int[] elements;

  private final double[][] breakpoints;

  /** An axis with one breakpoint is held at that coordinate. */
  public GaussGrid(double[][] breakpoints, Gauss gauss) {
    this.breakpoints = breakpoints;
    this.gauss = gauss;
    elements = Arrays.stream(breakpoints).mapToInt(cuts -> Math.max(1, cuts.length - 1)).toArray();
  }

  public boolean spans(int axis) {
    return breakpoints[axis].length > 1;
  }

  /** The number of axes that have elements. */
  public int directions() {
    return (int) Arrays.stream(breakpoints).filter(cuts -> cuts.length > 1).count();
  }

  /** The coordinates, axis by axis, of the same places in each element, given from 0 to 1. */
  public double[][] points(double[] places) {
    double[][] points = breakpoints.clone();
    for (int d = 0; d < points.length; d++) {
      if (spans(d)) {
        double[] cuts = breakpoints[d];
        points[d] = new double[elements[d] * places.length];
        Arrays.setAll(
            points[d],
            i -> {
              int e = i / places.length;
              return cuts[e] + (cuts[e + 1] - cuts[e]) * places[i % places.length];
            });
      }
    }
    return points;
  }

  /** The corner at which the element with these indices starts, or the last one ends. */
  public double[] corner(int[] index) {
    double[] corner = new double[index.length];
    Arrays.setAll(corner, d -> breakpoints[d][spans(d) ? index[d] : 0]);
    return corner;
  }

  public double[] lower(int element) {
    return corner(index(element));
  }

  public double[] upper(int element) {
    return corner(Arrays.stream(index(element)).map(i -> i + 1).toArray());
  }

  public int[] index(int element) {
    int[] index = new int[elements.length];
    int rest = element;
    for (int d = index.length - 1; d >= 0; d--) {
      index[d] = rest % elements[d];
      rest /= elements[d];
    }
    return index;
  }

  public int element(int[] index) {
    int element = 0;
    for (int d = 0; d < index.length; d++) {
      element = element * elements[d] + index[d];
    }
    return element;
  }

  /** Where an element's points stand in a grid with this many per element and direction. */
  public int[] pointsOf(int element, int perElement) {
    int[] index = index(element);
    int[] places = {0};
    for (int d = 0; d < index.length; d++) {
      int count = spans(d) ? perElement : 1;
      int[] next = new int[places.length * count];
      for (int i = 0; i < next.length; i++) {
        next[i] = (places[i / count] * elements[d] + index[d]) * count + i % count;
      }
      places = next;
    }
    return places;
  }

  /** Applies the same matrix, whose columns are the Gauss points, in each element of an axis. */
  public Band inEachElement(int axis, double[][] matrix) {
    if (!spans(axis)) {
      return Band.dense(new double[][] {{1}});
    }
    int[] first = new int[elements[axis] * matrix.length];
    double[][] rows = new double[first.length][];
    Arrays.setAll(first, r -> r / matrix.length * gauss.nodes.length);
    Arrays.setAll(rows, r -> matrix[r % matrix.length]);
    return new Band(elements[axis] * gauss.nodes.length, first, rows);
  }

  /** ∫|f| over each element, from f at the Gauss points. */
  public double[] masses(double[] samples) {
    Band[] bands = new Band[elements.length];
    for (int d = 0; d < bands.length; d++) {
      bands[d] = spans(d) ? integrator(d) : Band.dense(new double[][] {{1}});
    }
    double[] sizes = new double[samples.length];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = Math.abs(samples[i]);
    }
    return Band.applyAll(bands, sizes);
  }

  private Band integrator(int axis) {
    double[] cuts = breakpoints[axis];
    int[] first = new int[elements[axis]];
    double[][] rows = new double[first.length][];
    Arrays.setAll(first, e -> e * gauss.nodes.length);
    Arrays.setAll(rows, e -> gauss.weights.clone());
    for (int e = 0; e < rows.length; e++) {
      for (int k = 0; k < rows[e].length; k++) {
        rows[e][k] *= cuts[e + 1] - cuts[e];
      }
    }
    return new Band(first.length * gauss.nodes.length, first, rows);
  }
}
