package dev.riesz.internal.study;

import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.util.List;

/** Solves at one point, and reads what a study records. Any number of threads may share one. */
interface PointReader {
  /**
   * One answer.
   *
   * @param solution the solution, or the last of a run in time
   * @param values as in {@link SolvedRow#values}
   */
  record Reading(Solution solution, double[] values) {}

  /** An answer for each load. */
  List<Reading> solve(Parameters mu);
}
