package dev.riesz.cli.internal.output;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A JSON object in plain ASCII. A number that is not finite is written as null. */
public final class Json {
  private final Map<String, Object> members = new LinkedHashMap<>();

  /**
   * Adds a string, number, boolean, {@code double[]} or {@code Json}, or a list or map of them. An
   * empty {@code Optional} or {@code OptionalDouble} adds nothing.
   */
  public Json put(String key, Object value) {
    if (value instanceof Optional<?> optional) {
      optional.ifPresent(present -> members.put(key, present));
    } else if (value instanceof OptionalDouble optional) {
      optional.ifPresent(present -> members.put(key, present));
    } else {
      members.put(key, value);
    }
    return this;
  }

  /** The object on one line. */
  @Override
  public String toString() {
    return write(members);
  }

  private static String write(Object value) {
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? number.toString() : "null";
    } else if (value instanceof Boolean || value instanceof Json) {
      return value.toString();
    } else if (value instanceof double[] array) {
      return write(Arrays.stream(array).boxed().toList());
    } else if (value instanceof Collection<?> list) {
      return list.stream().map(Json::write).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> quoted(entry.getKey().toString()) + ": " + write(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return quoted(value.toString());
  }

  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        out.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
      } else {
        out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return out.append('"').toString();
  }
}
