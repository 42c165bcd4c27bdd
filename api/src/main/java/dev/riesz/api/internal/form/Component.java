package dev.riesz.api.internal.form;

import java.util.List;

/**
 * A scalar field, or one component of a vector field.
 *
 * @param field the field's name
 * @param axis which component of a vector this is, or −1 for a scalar
 * @param zeroMean whether the PDE leaves a constant open, which a zero mean then settles
 */
public record Component(
    String field, int axis, Smoothness trial, Smoothness test, boolean zeroMean) {
  /** The name that a case uses: "pressure", or "velocity.x". */
  public String name() {
    return name(field, axis);
  }

  public static String name(String field, int axis) {
    return axis < 0 ? field : field + "." + "xyz".charAt(axis);
  }

  /** The highest degree of any of these components' spaces. */
  public static int mostDegree(List<Component> components) {
    return components.stream()
        .mapToInt(c -> Math.max(c.trial.degree(), c.test.degree()))
        .max()
        .orElseThrow();
  }
}
