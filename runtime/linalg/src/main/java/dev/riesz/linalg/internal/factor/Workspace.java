package dev.riesz.linalg.internal.factor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What one thread needs to factor fronts, reused from one to the next. */
final class Workspace {
  /** Larger updates are few, and keeping them would raise the peak of memory. */
  private static final int LARGEST_KEPT = 1 << 20;

  /** Each row's place in the present front. */
  final int[] place;

  /** Where each row of a child's update goes in the present front. */
  final int[] targets;

  /** For each such row, the end of the run of rows that one loop adds along with it. */
  final int[] runEnds;

  private final List<ArrayDeque<double[]>> spare = new ArrayList<>();
  private double[] scratch = new double[64];

  Workspace(Analysis analysis) {
    place = new int[analysis.size()];
    targets = new int[analysis.tallest];
    runEnds = new int[analysis.tallest];
    for (int size = 1; size <= LARGEST_KEPT; size *= 2) {
      spare.add(new ArrayDeque<>());
    }
  }

  /** An array that begins with this many zeros. */
  double[] zeros(int length) {
    if (length > LARGEST_KEPT || length == 0) {
      return new double[length];
    }
    int bits = 32 - Integer.numberOfLeadingZeros(length - 1);
    double[] found = spare.get(bits).pollLast();
    if (found == null) {
      return new double[1 << bits];
    }
    Arrays.fill(found, 0, length, 0);
    return found;
  }

  /** Takes back an array that came from {@link #zeros}, of any workspace. */
  void recycle(double[] used) {
    if (used.length <= LARGEST_KEPT && used.length > 0) {
      spare.get(Integer.numberOfTrailingZeros(used.length)).addLast(used);
    }
  }

  /** An array of at least this length, valid until the next call. */
  double[] scratch(int length) {
    if (scratch.length < length) {
      scratch = new double[Math.max(length, 2 * scratch.length)];
    }
    return scratch;
  }
}
