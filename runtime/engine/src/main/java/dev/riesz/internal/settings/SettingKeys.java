package dev.riesz.internal.settings;

import dev.riesz.api.Settings;
import dev.riesz.api.text.Names;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Brings keys into their declared form: dotted, and in the declared letter case. */
public final class SettingKeys {
  private SettingKeys() {}

  /** Replaces each table by its entries, under dotted keys. */
  public static Settings flattened(Settings settings) {
    Map<String, Object> flat = new LinkedHashMap<>();
    settings.asMap().forEach((key, value) -> flatten(key, value, flat));
    return Settings.of(flat);
  }

  /**
   * Applies overrides, which come last. They also replace a key written in another letter case, and
   * a table in whose place they put a plain value.
   */
  public static Settings overridden(Settings settings, Settings overrides) {
    Map<String, Object> added = flattened(overrides).asMap();
    Map<String, Object> values = new LinkedHashMap<>(settings.asMap());
    values
        .keySet()
        .removeIf(
            key ->
                !added.containsKey(key)
                    && !ParameterSettings.owns(key)
                    && (find(key, added.keySet()).isPresent()
                        || added.keySet().stream().anyMatch(table -> key.startsWith(table + "."))));
    values.putAll(added);
    return Settings.of(values);
  }

  /** The known name that is the same, or else the same but for letter case. */
  static Optional<String> find(String name, Collection<String> known) {
    return known.contains(name)
        ? Optional.of(name)
        : known.stream().filter(name::equalsIgnoreCase).findFirst();
  }

  /** The settings under their declared keys. Each key that nobody declares adds an error. */
  static Settings declared(Settings settings, Collection<String> known, List<String> errors) {
    Map<String, Object> values = new LinkedHashMap<>();
    Map<String, Map<String, Object>> tables = new LinkedHashMap<>();
    for (Map.Entry<String, Object> entry : settings.asMap().entrySet()) {
      String key = entry.getKey();
      Optional<String> match = ParameterSettings.owns(key) ? Optional.of(key) : find(key, known);
      Optional<String> table =
          known.stream().filter(name -> key.startsWith(name + ".")).findFirst();
      if (match.isPresent()) {
        if (values.put(match.get(), entry.getValue()) != null) {
          errors.add(
              "%s is set twice, in different letter case. Remove one.".formatted(match.get()));
        }
      } else if (table.isPresent()) {
        tables
            .computeIfAbsent(table.get(), name -> new LinkedHashMap<>())
            .put(key.substring(table.get().length() + 1), entry.getValue());
      } else {
        errors.add(Names.unknown("setting", key, known));
      }
    }
    values.putAll(tables);
    return Settings.of(values);
  }

  private static void flatten(String key, Object value, Map<String, Object> flat) {
    if (value instanceof Map<?, ?> table) {
      table.forEach((name, entry) -> flatten(key + "." + name, entry, flat));
    } else {
      flat.put(key, value);
    }
  }
}
