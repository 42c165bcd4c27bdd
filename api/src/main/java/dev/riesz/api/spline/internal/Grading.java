package dev.riesz.api.spline.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.text.Numbers;
import java.util.List;

/** How one direction is cut into elements: by a rule, or at the {@code points} given. */
record Grading(boolean halving, List<Double> points) {
  static final Grading UNIFORM = new Grading(false, List.of());

  /** The narrowest element, relative to its coordinates, in which Gauss points stay distinct. */
  private static final double NARROWEST = 0x1p-44;

  /** Reads a word or a list of numbers; anything else is an {@link IllegalArgumentException}. */
  static Grading parse(Object value) {
    if (value instanceof String word && word.equalsIgnoreCase("uniform")) {
      return UNIFORM;
    } else if (value instanceof String word && word.equalsIgnoreCase("halving")) {
      return new Grading(true, List.of());
    }
    return new Grading(false, ascending(value));
  }

  /** Reads two or more finite, ascending numbers. */
  static List<Double> ascending(Object value) {
    if (!(value instanceof List<?> list) || list.size() < 2) {
      throw new IllegalArgumentException();
    }
    List<Double> numbers = list.stream().map(entry -> ((Number) entry).doubleValue()).toList();
    for (int i = 1; i < numbers.size(); i++) {
      double width = numbers.get(i) - numbers.get(i - 1);
      if (!Double.isFinite(width) || width <= 0) {
        throw new IllegalArgumentException();
      }
    }
    return numbers;
  }

  boolean isExplicit() {
    return !points.isEmpty();
  }

  double[] breakpoints(double from, double to, int elements) {
    double[] cuts = new double[elements + 1];
    for (int i = 0; i < elements; i++) {
      double fraction = halving ? 1 - Math.scalb(1.0, -i) : (double) i / elements;
      cuts[i] = isExplicit() ? points.get(i) : from + (to - from) * fraction;
    }
    cuts[elements] = to;
    for (int i = 0; i < elements; i++) {
      double size = Math.max(Math.abs(cuts[i]), Math.abs(cuts[i + 1]));
      if (cuts[i + 1] - cuts[i] < Math.max(NARROWEST * size, 1e-100)) {
        String remedy =
            halving
                ? "With halving, give at most %s in mesh.elements.".formatted(Math.max(1, i))
                : "Give fewer mesh.elements, or widen it in mesh.grading or mesh.box.";
        throw new BadInputException(
            "The element at %s is too narrow for double precision. %s"
                .formatted(Numbers.brief(cuts[i]), remedy));
      }
    }
    return cuts;
  }
}
