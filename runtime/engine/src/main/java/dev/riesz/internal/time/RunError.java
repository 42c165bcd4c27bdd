package dev.riesz.internal.time;

/**
 * How large an error is over a run.
 *
 * @param end at the end time
 * @param usual its typical size over the run
 */
record RunError(double end, double usual) {
  double larger() {
    return Math.max(end, usual);
  }
}
