package dev.riesz.api;

import dev.riesz.api.text.Names;
import dev.riesz.api.text.Numbers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One point μ: an immutable, ordered set of named, finite values. */
public final class Parameters {
  private final Map<String, Double> values;

  private Parameters(Map<String, Double> values) {
    values.forEach(
        (name, value) -> {
          if (!Double.isFinite(value)) {
            throw new BadInputException(
                "Parameter '%s' is %s. Give a finite number.".formatted(name, value));
          }
        });
    this.values = Collections.unmodifiableMap(values);
  }

  /** No values, so that a solve takes every default. */
  public static Parameters none() {
    return of(Map.of());
  }

  /** One value. */
  public static Parameters of(String name, double value) {
    return of(Map.of(name, value));
  }

  /** The values of a map, in its order. */
  public static Parameters of(Map<String, Double> values) {
    return new Parameters(new LinkedHashMap<>(values));
  }

  /** These values with one added or replaced. */
  public Parameters with(String name, double value) {
    Map<String, Double> copy = new LinkedHashMap<>(values);
    copy.put(name, value);
    return new Parameters(copy);
  }

  /** The value of a parameter that must be present. */
  public double get(String name) {
    Double value = values.get(name);
    if (value == null) {
      throw new BadInputException(Names.unknown("parameter", name, values.keySet()));
    }
    return value;
  }

  /** A read-only view, in order. */
  public Map<String, Double> asMap() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameters that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + Numbers.brief(entry.getValue()))
        .collect(Collectors.joining(", "));
  }
}
