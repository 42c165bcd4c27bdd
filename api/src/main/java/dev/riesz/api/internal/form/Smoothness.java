package dev.riesz.api.internal.form;

/** The degree of a spline space, and how many derivatives are continuous between its elements. */
public record Smoothness(int degree, int continuity) {
  /** How many functions each further element adds. */
  public int stride() {
    return degree - continuity;
  }

  public long size(int elements) {
    return (long) elements * stride() + continuity + 1;
  }

  /**
   * A degree that differs by so much, and is at least 1, with as many more or fewer derivatives.
   */
  public Smoothness raised(int offset) {
    int raised = Math.max(1, degree + offset);
    return new Smoothness(raised, continuity == 0 ? 0 : Math.max(0, raised - stride()));
  }
}
