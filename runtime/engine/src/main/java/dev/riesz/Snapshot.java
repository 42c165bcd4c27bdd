package dev.riesz;

import java.util.OptionalDouble;

/**
 * The state of a time-dependent run after some steps, within any bounds. Its {@link #converged},
 * {@link #iterations}, {@link #seconds} and {@link #warnings} cover all stages so far, and {@link
 * #residual} is their largest. Hosts do not implement this.
 */
public interface Snapshot extends Solution {
  /** The number of steps taken. */
  int step();

  /** The time, which is also the parameter {@code t}. */
  double time();

  /** How often the operator has been set up: once, unless it depends on the time. */
  int setUps();

  /**
   * An estimate of the relative error that the length of the steps causes: the larger of that at
   * the end and its mean over the run. It is empty until the run has ended.
   */
  OptionalDouble timeErrorEstimate();
}
