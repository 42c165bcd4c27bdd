package dev.riesz.internal.system;

import dev.riesz.api.problem.FieldRange;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import java.util.Arrays;
import java.util.List;

/** Divides a problem's unknowns by field. */
public final class FieldRanges {
  private FieldRanges() {}

  /** The problem's own ranges if they hold each unknown once, or else one range for all. */
  public static List<FieldRange> of(Problem problem) {
    int size = problem.operator().terms().get(0).value().numCols;
    List<FieldRange> ranges = problem.fieldRanges();
    int[] held = ranges.stream().flatMapToInt(FieldRange::indices).toArray();
    return held.length == size && Arrays.stream(held).distinct().count() == size
        ? ranges
        : List.of(new FieldRange(NamedField.SOLUTION, 0, size, 1));
  }
}
