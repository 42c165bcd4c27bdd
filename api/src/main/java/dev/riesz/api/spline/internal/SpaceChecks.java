package dev.riesz.api.spline.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.text.Numbers;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Refuses spaces that cannot work, from their counts alone. */
public final class SpaceChecks {
  private static final double BYTES_PER_ENTRY = 12;

  /** A solve holds the matrices about this many times: as assembled, repacked, and summed. */
  private static final double COPIES = 3;

  /** The work vectors of a Krylov solver, each as long as the test space. */
  private static final double VECTORS = 30;

  private SpaceChecks() {}

  public static void checkTestSpace(int[] elements, Smoothness trial, Smoothness test) {
    for (int d = 0; d < elements.length; d++) {
      if (test.size(elements[d]) < trial.size(elements[d])) {
        throw new BadInputException(
            "The test space is smaller than the trial space: %s functions against %s along %s. Raise test.degree or lower test.continuity."
                .formatted(test.size(elements[d]), trial.size(elements[d]), "xyz".charAt(d)));
      }
    }
  }

  /** Refuses a mesh on which G and so many terms of B and of the load would not fit. */
  public static void checkSize(
      int[] elements, Smoothness trial, Smoothness test, int matrices, int loads) {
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
    String mesh =
        Arrays.stream(elements).mapToObj(String::valueOf).collect(Collectors.joining(" x "));
    double largest = Math.max(points, Math.max(gram, operator));
    if (largest > Integer.MAX_VALUE - 16) {
      throw new BadInputException(
          "A mesh of %s elements is too large for any memory: it needs %s entries in one array, and the limit is 2.1e9. Give fewer mesh.elements or a lower degree."
              .formatted(mesh, Numbers.rounded(largest, 2)));
    }
    double bytes =
        COPIES * BYTES_PER_ENTRY * (gram + matrices * operator)
            + Double.BYTES * (VECTORS + loads) * rows;
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > (double) heap) {
      throw new BadInputException(
          "A mesh of %s elements needs at least %s GB of memory, and the heap has %s GB. Give fewer mesh.elements, or more heap by JAVA_OPTS=-Xmx%sg."
              .formatted(
                  mesh,
                  Numbers.rounded(bytes / 0x1p30, 2),
                  Numbers.rounded((double) heap / 0x1p30, 2),
                  (long) Math.ceil(2 * bytes / 0x1p30)));
    }
  }

  /** Each element couples all its functions, and shares some of those pairs with the next. */
  private static double entries(int elements, Smoothness a, Smoothness b) {
    return (double) elements * (a.degree() + 1) * (b.degree() + 1)
        - (elements - 1.0) * (a.continuity() + 1) * (b.continuity() + 1);
  }
}
