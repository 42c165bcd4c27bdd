package dev.riesz.internal.online;

import dev.riesz.api.BadInputException;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.text.Numbers;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Checks a position at which a solution is to be evaluated. */
public final class Probes {
  private Probes() {}

  /** Refuses a position outside the domain, and a problem that has no field. */
  public static void check(Problem problem, double[] position) {
    Domain domain =
        problem
            .evaluator()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "This problem has only matrices, so it cannot be evaluated at a point. Use its coefficients instead."))
            .domain();
    if (position.length != domain.dimension()) {
      throw new BadInputException(
          "The probe %s has %s coordinates, and the domain has %s. Give one for each direction."
              .formatted(words(position), position.length, domain.dimension()));
    }
    for (int d = 0; d < domain.dimension(); d++) {
      double low = domain.lower(d);
      double high = domain.upper(d);
      if (!(position[d] >= low && position[d] <= high)) {
        throw new BadInputException(
            "The probe %s is outside the domain. Keep %s within [%s, %s]."
                .formatted(
                    words(position),
                    "xyz".charAt(Math.min(d, 2)),
                    Numbers.brief(low),
                    Numbers.brief(high)));
      }
    }
    if (!domain.contains(position)) {
      throw new BadInputException(
          "The probe %s is outside the domain: no element holds it. Move it out of the hole, or inside the boundary."
              .formatted(words(position)));
    }
  }

  private static String words(double[] position) {
    return Arrays.stream(position)
        .mapToObj(Numbers::brief)
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
