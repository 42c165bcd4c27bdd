package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.spline.Side;
import dev.riesz.api.text.Names;
import dev.riesz.problems.internal.formula.Formula;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One {@code [[boundary]]} table: a value or a flux on some sides, or on part of them. */
record BoundaryEntry(
    String label, Set<Side> sides, boolean isValue, Formula data, Optional<Formula> where) {
  static final Setting<List<Map<?, ?>>> BOUNDARY =
      Setting.<List<Map<?, ?>>>of(
              "boundary",
              "[[boundary]] tables, each with sides, a value or a flux, and perhaps where",
              "Boundary values and fluxes; what no entry covers has zero flux.",
              value ->
                  ((List<?>) value).stream().<Map<?, ?>>map(entry -> (Map<?, ?>) entry).toList())
          .withDefault(List.of());

  private static final List<String> KEYS = List.of("sides", "value", "flux", "where");
  private static final int MOST_ENTRIES = 100;

  static List<BoundaryEntry> read(Settings settings, Set<Side> sides, List<String> variables) {
    List<Map<?, ?>> tables = settings.get(BOUNDARY);
    if (tables.size() > MOST_ENTRIES) {
      throw new BadInputException(
          "The case has %s boundary entries, and the limit is %s. Join some with a formula."
              .formatted(tables.size(), MOST_ENTRIES));
    }
    return IntStream.range(0, tables.size())
        .mapToObj(i -> read(tables.get(i), "boundary entry " + (i + 1), sides, variables))
        .toList();
  }

  private static BoundaryEntry read(
      Map<?, ?> given, String label, Set<Side> sides, List<String> variables) {
    Map<String, Object> table = new HashMap<>();
    given.forEach(
        (name, value) -> {
          String key = name.toString().toLowerCase(Locale.ROOT);
          if (!KEYS.contains(key)) {
            throw new BadInputException(
                "In %s: %s".formatted(label, Names.unknown("key", name.toString(), KEYS)));
          } else if (table.put(key, value) != null) {
            throw new BadInputException(
                "In %s, '%s' is given twice. Remove one.".formatted(label, key));
          }
        });
    boolean isValue = table.containsKey("value");
    if (isValue == table.containsKey("flux")) {
      throw new BadInputException(
          "In %s there is %s. Give exactly one."
              .formatted(
                  label, isValue ? "both a value and a flux" : "neither a value nor a flux"));
    }
    Function<String, Optional<Formula>> formula =
        key ->
            Optional.ofNullable(table.get(key))
                .map(value -> Formula.of(value, variables, "'%s' of %s".formatted(key, label)));
    return new BoundaryEntry(
        label,
        sides(table.getOrDefault("sides", List.of()), label, sides),
        isValue,
        formula.apply(isValue ? "value" : "flux").orElseThrow(),
        formula.apply("where"));
  }

  private static Set<Side> sides(Object value, String label, Set<Side> available) {
    List<String> known = available.stream().map(Side::toString).toList();
    Set<Side> sides = EnumSet.noneOf(Side.class);
    for (Object name : value instanceof List<?> list ? list : List.of(value)) {
      String word = name.toString().strip();
      sides.add(
          available.stream()
              .filter(side -> side.toString().equalsIgnoreCase(word))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "In %s: %s".formatted(label, Names.unknown("side", word, known)))));
    }
    if (sides.isEmpty()) {
      throw new BadInputException(
          "In %s there are no sides. Give sides = [...] from: %s."
              .formatted(label, String.join(", ", known)));
    }
    return sides;
  }
}
