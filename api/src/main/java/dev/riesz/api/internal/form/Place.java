package dev.riesz.api.internal.form;

import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Site;

/** A site of the toolkit's own, which knows the cell or face that it lies in. */
public interface Place extends Site {
  boolean onFace();

  /** The number of the face or the cell, as a {@link Part} has it. */
  int member();

  /** A field's value a small step along an axis from here. */
  default double valueBeside(Field field, int axis, double step) {
    return valueOf(
        point -> {
          double[] moved = point.clone();
          moved[axis] += step;
          return field.at(moved);
        });
  }

  /** Learns that the form reads tabulated data which could not be resolved near a position. */
  default void doubt(double[] position) {}

  /**
   * A fixed site that any thread may use.
   *
   * @param area on the boundary, the share of its length or area that the site stands for
   */
  record Sample(Site site, double area) {}
}
