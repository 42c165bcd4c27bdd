package dev.riesz.study;

import dev.riesz.api.BadInputException;
import dev.riesz.api.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The ways to spread samples over a box. A seed gives the same points in every release. */
public enum Sampling {
  /** Sobol's sequence with a random digital shift, which keeps its stratification. */
  SOBOL,
  /**
   * A Latin hypercube: along each axis, one point in each of as many strata as there are points.
   */
  LHS,
  /** Independent uniform points. */
  RANDOM;

  /** The method with this name, in any case. */
  public static Sampling named(String name) {
    List<String> names = Arrays.stream(values()).map(Sampling::toString).toList();
    int index = names.indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadInputException(Names.unknown("sampling", name, names));
    }
    return values()[index];
  }

  /** The name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
