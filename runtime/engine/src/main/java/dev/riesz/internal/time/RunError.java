package dev.riesz.internal.time;

/**
 * How large an error is over a run.
 *
 * @param end at the end time
 * @param mean the root of its mean square over the run
 */
record RunError(double end, double mean) {
  double larger() {
    return Math.max(end, mean);
  }
}
