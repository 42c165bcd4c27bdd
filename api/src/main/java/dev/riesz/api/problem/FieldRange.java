package dev.riesz.api.problem;

import dev.riesz.api.BadInputException;
import java.util.stream.IntStream;

/**
 * The unknowns that make up one scalar field, or one component of a vector.
 *
 * @param name what files and pictures call it
 * @param from the first unknown, counted from 0
 * @param to the end, which is left out
 * @param step the distance between its unknowns, which is more than 1 where fields alternate
 */
public record FieldRange(String name, int from, int to, int step) {
  /** Refuses a range that is empty. */
  public FieldRange {
    if (from < 0 || to <= from || step < 1) {
      throw new BadInputException(
          "The field '%s' has no unknowns. Let its range rise, in steps of 1 or more."
              .formatted(name));
    }
  }

  /** Its unknowns, in ascending order. */
  public IntStream indices() {
    return IntStream.rangeClosed(0, (to - from - 1) / step).map(i -> from + i * step);
  }

  /** Its part of a solution's coefficients. */
  public double[] select(double[] coefficients) {
    return indices().mapToDouble(i -> coefficients[i]).toArray();
  }
}
