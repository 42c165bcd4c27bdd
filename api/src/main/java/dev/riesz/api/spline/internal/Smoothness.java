package dev.riesz.api.spline.internal;

/** The degree of a spline space, and how many derivatives are continuous between its elements. */
public record Smoothness(int degree, int continuity) {
  /** How many functions each further element adds. */
  int stride() {
    return degree - continuity;
  }

  long size(int elements) {
    return (long) elements * stride() + continuity + 1;
  }
}
