package dev.riesz.problems.internal.wind;

import dev.riesz.api.BadInputException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the velocity among a file's named data: a vector, or scalars that are named as the
 * components of one.
 *
 * @param kind what the file holds, such as "columns"
 * @param data the components under each name
 */
record VelocityFinder<T>(String path, String kind, Map<String, List<T>> data) {
  private static final int MOST_LISTED = 20;
  private static final List<String> AXES = List.of("012", "xyz", "uvw", "123");
  private static final Pattern UNIT = Pattern.compile("(?<=.)\\s*[\\[(](?!\\d[\\])]).*[\\])]$");
  private static final Pattern VELOCITY = Pattern.compile("|[uvw]|vel.*|wind|flow|beta");

  /** As in U:0, U_x, Ux, U[0], Velocity u, and a bare u; then as in x-velocity. */
  private static final List<Pattern> COMPONENT =
      List.of(
          Pattern.compile("(?<stem>.*?)[-:_. \\[(]*(?<axis>[0-3u-z])[\\])]?"),
          Pattern.compile("(?<axis>[u-z])[-_ ](?<stem>.+)"));

  /** The components that the names choose, or without names the only ones that can be meant. */
  List<T> choose(List<String> names, int dimension) {
    if (names.size() > 1) {
      if (names.size() < dimension || names.size() > 3) {
        throw refusal(
            "'field' names %s components, but the mesh is %sD".formatted(names.size(), dimension));
      }
      return names.stream().limit(dimension).map(name -> named(data, name).get(0)).toList();
    }
    Map<String, List<T>> vectors = vectors(dimension);
    if (names.size() == 1) {
      return named(vectors, names.get(0)).subList(0, dimension);
    }
    List<String> likely =
        vectors.keySet().stream()
            .filter(name -> vectors.size() == 1 || VELOCITY.matcher(plain(name)).matches())
            .toList();
    if (likely.size() != 1) {
      throw refusal(
          vectors.isEmpty()
              ? "there is no vector of %s components".formatted(dimension)
              : "there are several vectors");
    }
    return named(vectors, likely.get(0)).subList(0, dimension);
  }

  private Map<String, List<T>> vectors(int dimension) {
    Map<String, List<T>> vectors = new LinkedHashMap<>();
    Map<String, Map<Character, T>> stems = new LinkedHashMap<>();
    data.forEach(
        (name, components) -> {
          if (components.size() >= dimension && components.size() <= 3) {
            vectors.put(name, components);
          }
          for (Pattern pattern : COMPONENT) {
            Matcher parts = pattern.matcher(plain(name));
            if (dimension > 1 && components.size() == 1 && parts.matches()) {
              stems
                  .computeIfAbsent(parts.group("stem"), stem -> new HashMap<>())
                  .put(parts.group("axis").charAt(0), components.get(0));
            }
          }
        });
    stems.forEach(
        (stem, components) ->
            AXES.stream()
                .map(axes -> axes.chars().limit(dimension).mapToObj(axis -> (char) axis).toList())
                .filter(components.keySet()::containsAll)
                .findFirst()
                .ifPresent(
                    axes ->
                        vectors.putIfAbsent(stem, axes.stream().map(components::get).toList())));
    return vectors;
  }

  private List<T> named(Map<String, List<T>> choices, String name) {
    return Optional.ofNullable(choices.get(name))
        .or(
            () ->
                choices.entrySet().stream()
                    .filter(choice -> plain(choice.getKey()).equals(plain(name)))
                    .map(Map.Entry::getValue)
                    .findFirst())
        .orElseThrow(() -> refusal("'%s' is not there, or has too few components".formatted(name)));
  }

  private static String plain(String name) {
    return UNIT.matcher(name.strip()).replaceFirst("").toLowerCase(Locale.ROOT);
  }

  private BadInputException refusal(String fact) {
    return new BadInputException(
        "Cannot find the wind in %s: %s. Its %s are: %s. Name the velocity with field = \"NAME\", or its components with field = [...]."
            .formatted(
                path,
                fact,
                kind,
                data.isEmpty()
                    ? "none"
                    : data.keySet().stream().limit(MOST_LISTED).collect(Collectors.joining(", "))));
  }
}
