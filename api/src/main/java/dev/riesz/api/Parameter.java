package dev.riesz.api;

import java.util.OptionalDouble;

/**
 * A named parameter and its range.
 *
 * @param name the name that users type
 * @param min the lower end of the range
 * @param max the upper end of the range
 * @param scale how the range is sampled
 * @param defaultValue used when none is given; without one, the middle of the range is used
 */
public record Parameter(
    String name, double min, double max, Scale scale, OptionalDouble defaultValue) {
  /** Refuses a range that cannot be sampled. */
  public Parameter {
    if (name.isBlank()) {
      throw new BadInputException("A parameter has an empty name. Give it one.");
    }
    if (!Double.isFinite(max - min) || min > max) {
      throw new BadInputException(
          "Parameter '%s' has the range [%s, %s]. Give finite ends with min <= max."
              .formatted(name, min, max));
    }
    if (scale == Scale.LOG && min <= 0) {
      throw new BadInputException(
          "Parameter '%s' has a log scale but min = %s. Raise min above 0, or use scale = \"linear\"."
              .formatted(name, min));
    }
    if (!Double.isFinite(defaultValue.orElse(min))) {
      throw new BadInputException(
          "The default of parameter '%s' is not finite. Give a number.".formatted(name));
    }
  }

  /** A parameter sampled in equal steps. */
  public static Parameter linear(String name, double min, double max) {
    return new Parameter(name, min, max, Scale.LINEAR, OptionalDouble.empty());
  }

  /** A positive parameter sampled in equal ratios. */
  public static Parameter log(String name, double min, double max) {
    return new Parameter(name, min, max, Scale.LOG, OptionalDouble.empty());
  }

  /** This parameter with a default. */
  public Parameter withDefault(double value) {
    return new Parameter(name, min, max, scale, OptionalDouble.of(value));
  }

  /** Whether the value lies in the range. */
  public boolean contains(double value) {
    return value >= min && value <= max;
  }

  /** The value at fraction {@code t} of the range, on its scale. The ends are exact. */
  public double fromUnit(double t) {
    if (t == 0 || t == 1 || min == max) {
      return t == 0 ? min : max;
    }
    double value =
        scale == Scale.LOG
            ? Math.pow(10, Math.log10(min) + t * (Math.log10(max) - Math.log10(min)))
            : min + t * (max - min);
    return t > 0 && t < 1 ? Math.max(min, Math.min(max, value)) : value;
  }

  /** The inverse of {@link #fromUnit}; finite for every finite value. */
  public double toUnit(double value) {
    if (min == max) {
      return 0.5;
    }
    return scale == Scale.LOG
        ? (Math.log(Math.max(value, Double.MIN_NORMAL)) - Math.log(min))
            / (Math.log(max) - Math.log(min))
        : (value - min) / (max - min);
  }
}
