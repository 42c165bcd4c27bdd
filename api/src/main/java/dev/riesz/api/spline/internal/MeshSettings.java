package dev.riesz.api.spline.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The {@code mesh.*} settings. Without default elements, the case chooses the dimension. */
public record MeshSettings(List<Integer> defaultElements, boolean unitBoxOnly) {
  private static final List<Double> UNIT = List.of(0.0, 1.0);

  private static final Setting<List<List<Double>>> BOX =
      Setting.of(
          "mesh.box",
          "an ascending pair for each direction, such as [[0, 1], [0, 2]]",
          "The ends of the domain; by default the unit box.",
          value -> perDirection(isNumbers(value) ? List.of(value) : value, MeshSettings::interval));
  private static final Setting<List<Grading>> GRADING =
      Setting.of(
              "mesh.grading",
              "for each direction \"uniform\", \"halving\" or a list of ascending breakpoints",
              "How each direction is cut; halving refines toward the upper end.",
              value -> perDirection(isNumbers(value) ? List.of(value) : value, Grading::parse))
          .withDefault("uniform");
  private static final Setting<List<Integer>> ELEMENTS =
      Setting.of(
          "mesh.elements",
          "a whole number from 1 to 2147483647 for each direction, such as [32, 32]",
          "Elements along each direction; a bare number serves all.",
          value -> perDirection(value, MeshSettings::count));

  public List<Setting<?>> settings() {
    return List.of(
        defaultElements.isEmpty() ? ELEMENTS : ELEMENTS.withDefault(defaultElements), BOX, GRADING);
  }

  /** The elements along each direction. Nothing of their size is allocated. */
  public int[] elements(Settings settings) {
    int dimension = dimension(settings);
    int[] elements = new int[dimension];
    for (int d = 0; d < dimension; d++) {
      Grading grading = entry(settings, GRADING, d).orElse(Grading.UNIFORM);
      Optional<Integer> given = entry(settings, ELEMENTS, d);
      int usual = !defaultElements.isEmpty() ? defaultElements.get(d) : dimension == 3 ? 8 : 32;
      elements[d] = grading.isExplicit() ? grading.points().size() - 1 : given.orElse(usual);
      if (given.isPresent() && given.get() != elements[d]) {
        throw new BadInputException(
            "mesh.grading cuts %s into %s elements, but mesh.elements gives %s. Make them agree, or leave mesh.elements out."
                .formatted("xyz".charAt(d), elements[d], given.get()));
      }
    }
    return elements;
  }

  public double[][] breakpoints(Settings settings) {
    int[] elements = elements(settings);
    double[][] breakpoints = new double[elements.length][];
    for (int d = 0; d < elements.length; d++) {
      Grading grading = entry(settings, GRADING, d).orElse(Grading.UNIFORM);
      List<Double> span =
          grading.isExplicit()
              ? List.of(grading.points().get(0), grading.points().get(elements[d]))
              : UNIT;
      List<Double> ends = entry(settings, BOX, d).orElse(span);
      if (grading.isExplicit() && !same(ends, span)) {
        throw new BadInputException(
            "mesh.grading spans %s in %s, but mesh.box spans %s. Start and end the breakpoints at the box's ends."
                .formatted(span, "xyz".charAt(d), ends));
      }
      if (unitBoxOnly && !same(ends, UNIT)) {
        throw new BadInputException(
            "This problem is posed on the unit box, but the mesh spans %s in %s. Let mesh.box and mesh.grading span [0, 1]."
                .formatted(ends, "xyz".charAt(d)));
      }
      breakpoints[d] = grading.breakpoints(ends.get(0), ends.get(1), elements[d]);
    }
    return breakpoints;
  }

  private int dimension(Settings settings) {
    int dimension = defaultElements.size();
    String source = "this problem is " + dimension + "D";
    for (Setting<? extends List<?>> setting : List.of(BOX, ELEMENTS, GRADING)) {
      if (settings.asMap().get(setting.key()) instanceof List) {
        int entries = settings.get(setting).size();
        if (dimension == 0) {
          dimension = entries;
          source = setting.key() + " has " + entries;
        } else if (entries != dimension) {
          throw new BadInputException(
              "%s has entries for %s direction%s, but %s. Give one for each direction."
                  .formatted(setting.key(), entries, entries == 1 ? "" : "s", source));
        }
      }
    }
    return dimension == 0 ? 2 : dimension;
  }

  private static <T> Optional<T> entry(Settings settings, Setting<List<T>> setting, int axis) {
    return settings.find(setting).map(list -> list.get(Math.min(axis, list.size() - 1)));
  }

  private static <T> List<T> perDirection(Object value, Function<Object, T> parser) {
    List<?> entries = value instanceof List<?> list ? list : List.of(value);
    if (entries.isEmpty() || entries.size() > 3) {
      throw new IllegalArgumentException();
    }
    return entries.stream().map(parser).toList();
  }

  private static boolean isNumbers(Object value) {
    return value instanceof List<?> list && list.stream().allMatch(Number.class::isInstance);
  }

  private static boolean same(List<Double> a, List<Double> b) {
    return a.get(0) - b.get(0) == 0 && a.get(1) - b.get(1) == 0;
  }

  private static List<Double> interval(Object value) {
    List<Double> ends = Grading.ascending(value);
    if (ends.size() != 2) {
      throw new IllegalArgumentException();
    }
    return ends;
  }

  private static int count(Object value) {
    double number = ((Number) value).doubleValue();
    if (number != Math.rint(number) || number < 1 || number > Integer.MAX_VALUE) {
      throw new IllegalArgumentException();
    }
    return (int) number;
  }
}
