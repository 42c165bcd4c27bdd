package dev.riesz.api.spline.internal;

import dev.riesz.api.internal.quadrature.Band;

/** The pairs of trial and test functions that overlap along one direction, in CSC order. */
final class AxisPattern {
  final Basis trial;
  final Basis test;

  /** For each trial function, the index of its first pair; then the number of pairs. */
  final int[] start;

  /** For each trial function, the first test function that it overlaps. */
  final int[] firstRow;

  AxisPattern(Basis trial, Basis test) {
    this(trial, test, 0, trial.elements() - 1);
  }

  /** Only the pairs that overlap within a range of elements. */
  AxisPattern(Basis trial, Basis test, int firstElement, int lastElement) {
    this.trial = trial;
    this.test = test;
    start = new int[trial.size() + 1];
    firstRow = new int[trial.size()];
    for (int j = 0; j < trial.size(); j++) {
      int from = Math.max(firstElement, trial.firstElement(j));
      int to = Math.min(lastElement, trial.lastElement(j));
      firstRow[j] = Math.max(0, test.firstFunction(from));
      int end = Math.min(test.size(), test.firstFunction(to) + test.degree() + 1);
      start[j + 1] = start[j] + (from > to ? 0 : end - firstRow[j]);
    }
  }

  int pairs() {
    return start[trial.size()];
  }

  int length(int column) {
    return start[column + 1] - start[column];
  }

  /** The map from a coefficient at the points to its integral against each pair. */
  Band integrator(AxisRule rule, boolean trialDerivative, boolean testDerivative) {
    Band u = rule.sampler(trial, trialDerivative);
    Band v = rule.sampler(test, testDerivative);
    int[] first = new int[pairs()];
    double[][] rows = new double[pairs()][];
    for (int j = 0; j < trial.size(); j++) {
      for (int pair = start[j]; pair < start[j + 1]; pair++) {
        int i = firstRow[j] + pair - start[j];
        first[pair] = rule.start(Math.max(trial.firstElement(j), test.firstElement(i)));
        int end = rule.start(Math.min(trial.lastElement(j), test.lastElement(i)) + 1);
        rows[pair] = new double[end - first[pair]];
        for (int q = first[pair]; q < end; q++) {
          rows[pair][q - first[pair]] =
              rule.weights[q] * u.row(q)[j - u.first(q)] * v.row(q)[i - v.first(q)];
        }
      }
    }
    return new Band(rule.points.length, first, rows);
  }
}
