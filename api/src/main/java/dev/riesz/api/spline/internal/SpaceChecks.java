package dev.riesz.api.spline.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.form.Component;
import dev.riesz.api.internal.form.Footprint;
import dev.riesz.api.internal.form.Smoothness;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Refuses spaces that cannot work, from their counts alone. */
public final class SpaceChecks {

  private SpaceChecks() {}

  /** Refuses a poor test space, and a box on which so many matrices and loads would not fit. */
  public static void check(int[] elements, Component component, double matrices, int loads) {
    checkTestSpace(elements, component.trial(), component.test());
    String mesh =
        Arrays.stream(elements)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(" x ", "", " elements"));
    footprint(elements, component.trial(), component.test())
        .check(mesh, "fewer mesh.elements", matrices, loads);
  }

  private static void checkTestSpace(int[] elements, Smoothness trial, Smoothness test) {
    for (int d = 0; d < elements.length; d++) {
      if (test.size(elements[d]) < trial.size(elements[d])) {
        throw new BadInputException(
            "The test space is smaller than the trial space: %s functions against %s along %s. Raise test.degree or lower test.continuity."
                .formatted(test.size(elements[d]), trial.size(elements[d]), "xyz".charAt(d)));
      }
    }
  }

  private static Footprint footprint(int[] elements, Smoothness trial, Smoothness test) {
    double gram = 1;
    double operator = 1;
    double rows = 1;
    double points = 1;
    for (int count : elements) {
      gram *= entries(count, test, test);
      operator *= entries(count, trial, test);
      rows *= (double) test.size(count);
      points *= count * (Math.max(trial.degree(), test.degree()) + 2.0);
    }
    return new Footprint(gram, operator, rows, points);
  }

  /** Each element couples all its functions, and shares some of those pairs with the next. */
  private static double entries(int elements, Smoothness a, Smoothness b) {
    return (double) elements * (a.degree() + 1) * (b.degree() + 1)
        - (elements - 1.0) * (a.continuity() + 1) * (b.continuity() + 1);
  }
}
