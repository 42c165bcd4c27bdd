package dev.riesz.api;

import dev.riesz.api.internal.PlainValues;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Immutable values by dotted key, read through typed {@link Setting}s. */
public final class Settings {
  private final Map<String, Object> values;

  private Settings(Map<String, Object> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  /** No values, so that every setting has its default. */
  public static Settings none() {
    return new Settings(Map.of());
  }

  /** The values of a map: numbers, booleans, strings, and lists or maps of them. */
  public static Settings of(Map<String, ?> values) {
    Map<String, Object> copy = new LinkedHashMap<>();
    values.forEach((key, value) -> copy.put(key, PlainValues.copyOf(value)));
    return new Settings(copy);
  }

  /** These values with one added or replaced. */
  public Settings with(String key, Object value) {
    return with(of(Map.of(key, value)));
  }

  /** These values, overridden by others. */
  public Settings with(Settings overrides) {
    Map<String, Object> copy = new LinkedHashMap<>(values);
    copy.putAll(overrides.values);
    return new Settings(copy);
  }

  /** The given value, or else the default, or else empty. */
  public <T> Optional<T> find(Setting<T> setting) {
    return Optional.ofNullable(values.get(setting.key()))
        .or(setting::defaultValue)
        .map(setting::parse);
  }

  /** The given value, or else the default. Without either, the user is asked for one. */
  public <T> T get(Setting<T> setting) {
    return find(setting)
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s is missing. Give %s.".formatted(setting.key(), setting.type())));
  }

  /** Whether a value was given. */
  public boolean has(Setting<?> setting) {
    return values.containsKey(setting.key());
  }

  /** A read-only view of the given values, in order. */
  public Map<String, Object> asMap() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  /** The values as TOML, a line each. */
  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(
            entry ->
                PlainValues.dottedKey(entry.getKey())
                    + " = "
                    + PlainValues.toToml(entry.getValue())
                    + "\n")
        .collect(Collectors.joining());
  }

  /** One setting's value, as a case file would spell it. */
  public static String toToml(Object value) {
    return PlainValues.toToml(value);
  }
}
