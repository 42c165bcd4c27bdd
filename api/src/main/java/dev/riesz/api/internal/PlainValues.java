package dev.riesz.api.internal;

import dev.riesz.api.BadInputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The values that TOML can hold: longs, doubles, booleans, strings, and lists and maps of them. */
public final class PlainValues {
  private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_-]+");

  private PlainValues() {}

  /** A deep, immutable copy in those types. Arrays become lists, and paths become strings. */
  public static Object copyOf(Object value) {
    if (value instanceof Double || value instanceof Boolean || value instanceof String) {
      return value;
    } else if (value instanceof Integer || value instanceof Long || value instanceof Short) {
      return ((Number) value).longValue();
    } else if (value instanceof Number number) {
      return number.doubleValue();
    } else if (value instanceof Path path) {
      return path.toString();
    } else if (value instanceof int[] array) {
      return copyOf(Arrays.stream(array).boxed().toList());
    } else if (value instanceof double[] array) {
      return Arrays.stream(array).boxed().toList();
    } else if (value instanceof List<?> list) {
      return list.stream().map(PlainValues::copyOf).toList();
    } else if (value instanceof Map<?, ?> map) {
      Map<String, Object> copy = new LinkedHashMap<>();
      map.forEach((key, entry) -> copy.put(key.toString(), copyOf(entry)));
      return Collections.unmodifiableMap(copy);
    }
    throw new BadInputException(
        "'%s' cannot be the value of a setting. Give a number, a boolean, text, a list or a table."
            .formatted(value));
  }

  /** The value as one line of TOML, which reads back to the same value. */
  public static String toToml(Object value) {
    if (value instanceof String text) {
      return quoted(text);
    } else if (value instanceof Double number) {
      return number
          .toString()
          .replace("NaN", "nan")
          .replace("Infinity", "inf")
          .replace(".0E", "e")
          .replace('E', 'e');
    } else if (value instanceof List<?> list) {
      return list.stream().map(PlainValues::toToml).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> key(entry.getKey().toString()) + " = " + toToml(entry.getValue()))
          .collect(Collectors.joining(", ", "{ ", " }"));
    }
    return value.toString();
  }

  /** A dotted key as TOML, with the parts quoted that need it. */
  public static String dottedKey(String key) {
    return Arrays.stream(key.split("\\.", -1))
        .map(PlainValues::key)
        .collect(Collectors.joining("."));
  }

  private static String key(String part) {
    return BARE_KEY.matcher(part).matches() ? part : quoted(part);
  }

  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        out.append("\\u%04x".formatted((int) c));
      } else {
        out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return out.append('"').toString();
  }
}
