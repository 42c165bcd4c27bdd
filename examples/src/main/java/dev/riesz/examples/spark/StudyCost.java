package dev.riesz.examples.spark;

import java.util.OptionalDouble;

/**
 * The time of a whole command as a straight line in its number of points.
 *
 * @param fixedSeconds starting the JVMs, opening the model, and warming up
 * @param secondsPerPoint what each further point adds
 */
record StudyCost(double fixedSeconds, double secondsPerPoint) {
  static StudyCost through(long few, double fewSeconds, long many, double manySeconds) {
    double slope = (manySeconds - fewSeconds) / (many - few);
    return new StudyCost(fewSeconds - few * slope, slope);
  }

  /** The cost on so many times the cores, if the points divide evenly between them. */
  StudyCost widened(double factor) {
    return new StudyCost(fixedSeconds, secondsPerPoint / factor);
  }

  /** The number of points from which this is faster than another, if it ever stays so. */
  OptionalDouble overtakes(StudyCost other) {
    return secondsPerPoint < other.secondsPerPoint
        ? OptionalDouble.of(
            Math.max(0, fixedSeconds - other.fixedSeconds)
                / (other.secondsPerPoint - secondsPerPoint))
        : OptionalDouble.empty();
  }
}
