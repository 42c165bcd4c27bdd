package dev.riesz.api.internal.form;

import dev.riesz.api.BadInputException;
import dev.riesz.api.text.Numbers;

/**
 * The sizes that decide whether a discretisation fits in memory.
 *
 * @param gram the entries of G
 * @param operator those of one term of B
 * @param rows the test functions
 * @param points the quadrature points
 */
public record Footprint(double gram, double operator, double rows, double points) {
  private static final double BYTES_PER_ENTRY = 12;

  /** A solve holds the matrices about this many times: as assembled, repacked, and summed. */
  private static final double COPIES = 3;

  /** The work vectors of a Krylov solver, each as long as the test space. */
  private static final double VECTORS = 30;

  /**
   * Refuses a mesh on which G and so many terms of B and of the load would not fit.
   *
   * @param mesh its elements, counted in words
   * @param smaller what to give in its place
   */
  public void check(String mesh, String smaller, double matrices, int loads) {
    double largest = Math.max(points, Math.max(gram, operator));
    if (largest > Integer.MAX_VALUE - 16) {
      throw new BadInputException(
          "A mesh of %s is too large for any memory: it needs %s entries in one array, and the limit is 2.1e9. Give %s or a lower degree."
              .formatted(mesh, Numbers.rounded(largest, 2), smaller));
    }
    double bytes =
        COPIES * BYTES_PER_ENTRY * (gram + matrices * operator)
            + Double.BYTES * (VECTORS + loads) * rows;
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > (double) heap) {
      throw new BadInputException(
          "A mesh of %s needs at least %s GB of memory, and the heap has %s GB. Give %s, or more heap by JAVA_OPTS=-Xmx%sg."
              .formatted(
                  mesh,
                  Numbers.rounded(bytes / 0x1p30, 2),
                  Numbers.rounded((double) heap / 0x1p30, 2),
                  smaller,
                  (long) Math.ceil(2 * bytes / 0x1p30)));
    }
  }
}
