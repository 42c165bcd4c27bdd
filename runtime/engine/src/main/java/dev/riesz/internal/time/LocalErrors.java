package dev.riesz.internal.time;

import java.util.ArrayList;
import java.util.List;

/**
 * Adds up the local errors of a run's steps, from the differences of its states. That costs no
 * solve, but it allows for no damping, so it is far too large after a rough start that diffuses.
 */
final class LocalErrors {
  /** A step's error is this times Δt³ u‴. */
  private static final double ERROR_CONSTANT = 0.0404;

  /** The first stage is only of first order, which costs a forced run up to this times Δt² u″. */
  private static final double STAGE_CONSTANT = 0.0303;

  private static final int ORDER = 3;

  private final ContentNorm norm;

  /** The latest content, and then its backward differences. */
  private List<double[]> differences = List.of();

  private double thirdSum;
  private double largestSecond;

  LocalErrors(ContentNorm norm) {
    this.norm = norm;
  }

  void add(double[] content) {
    List<double[]> next = new ArrayList<>(List.of(content));
    for (int k = 0; k < Math.min(ORDER, differences.size()); k++) {
      next.add(ContentNorm.difference(next.get(k), differences.get(k)));
    }
    if (next.size() > ORDER) {
      // The first third difference has to stand for the three steps that it spans.
      thirdSum += (differences.size() > ORDER ? 1 : ORDER) * norm.of(next.get(ORDER));
      largestSecond = Math.max(largestSecond, norm.of(next.get(2)));
    }
    differences = next;
  }

  /** In the norm of contents; infinite while there are too few steps to tell. */
  double sum() {
    return differences.size() > ORDER
        ? ERROR_CONSTANT * thirdSum + STAGE_CONSTANT * largestSecond
        : Double.POSITIVE_INFINITY;
  }
}
