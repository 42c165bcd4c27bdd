package dev.riesz.api.spline;

import java.util.Locale;

/** A side of the box. */
public enum Side {
  /** The lower end in x. */
  LEFT(0, false),
  /** The upper end in x. */
  RIGHT(0, true),
  /** The lower end in y. */
  BOTTOM(1, false),
  /** The upper end in y. */
  TOP(1, true),
  /** The lower end in z. */
  FRONT(2, false),
  /** The upper end in z. */
  BACK(2, true);

  private final int axis;
  private final boolean upper;

  Side(int axis, boolean upper) {
    this.axis = axis;
    this.upper = upper;
  }

  /** The direction across this side: 0, 1 or 2. */
  public int axis() {
    return axis;
  }

  /** Whether the outer normal points along the axis, not against it. */
  public boolean isUpper() {
    return upper;
  }

  /** The name that case files use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
