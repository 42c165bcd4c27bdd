package dev.riesz.output.internal;

import java.util.Arrays;

/** Arithmetic on the values of fields at common points. */
public final class FieldValues {
  private FieldValues() {}

  /** Component by component. */
  public static double[][] difference(double[][] values, double[][] exact) {
    double[][] difference = new double[values.length][values[0].length];
    for (int d = 0; d < values.length; d++) {
      for (int i = 0; i < values[d].length; i++) {
        difference[d][i] = values[d][i] - exact[d][i];
      }
    }
    return difference;
  }

  /** A vector's length at each point, from its components. A scalar keeps its sign. */
  public static double[] magnitude(double[][] components) {
    double[] values = components[0].clone();
    for (int d = 1; d < components.length; d++) {
      double[] other = components[d];
      Arrays.setAll(values, i -> Math.hypot(values[i], other[i]));
    }
    return values;
  }
}
