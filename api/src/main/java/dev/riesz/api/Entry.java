package dev.riesz.api;

import dev.riesz.api.internal.PlainValues;
import dev.riesz.api.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One table of a list such as {@code [[boundary]]}. Its keys may be in any letter case, and every
 * refusal says which table is meant.
 */
public final class Entry {
  private static final int MOST_ENTRIES = 1000;

  private final String label;
  private final Map<String, Object> values = new HashMap<>();

  private Entry(Map<?, ?> table, String label, List<String> keys) {
    this.label = label;
    table.forEach(
        (name, value) -> {
          String key = name.toString().toLowerCase(Locale.ROOT);
          if (!keys.contains(key)) {
            throw refusal(Names.unknown("key", name.toString(), keys));
          } else if (values.put(key, value) != null) {
            throw refusal("'%s' is given twice. Remove one.".formatted(key));
          }
        });
  }

  /** A table that stands alone, and may have only the given keys. */
  public static Entry of(Map<?, ?> table, String label, List<String> keys) {
    return new Entry(table, label, keys);
  }

  /** A setting that is a list of tables, and by default an empty one. */
  public static Setting<List<Map<?, ?>>> setting(String key, String type, String help) {
    return Setting.<List<Map<?, ?>>>of(
            key,
            type,
            help,
            value -> listed(value).stream().<Map<?, ?>>map(entry -> (Map<?, ?>) entry).toList())
        .withDefault(List.of());
  }

  /** The tables of such a setting, which may have only the given keys. */
  public static List<Entry> all(
      Settings settings, Setting<List<Map<?, ?>>> setting, List<String> keys) {
    List<Map<?, ?>> tables = settings.get(setting);
    if (tables.size() > MOST_ENTRIES) {
      throw new BadInputException(
          "The case has %s %s entries, and the limit is %s. Join some."
              .formatted(tables.size(), setting.key(), MOST_ENTRIES));
    }
    return IntStream.range(0, tables.size())
        .mapToObj(i -> new Entry(tables.get(i), setting.key() + " entry " + (i + 1), keys))
        .toList();
  }

  /** The table's name in messages, such as "boundary entry 2". */
  public String label() {
    return label;
  }

  /** Whether a key is given. */
  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** A key's number, string, list or map, if it is given. */
  public Optional<Object> find(String key) {
    return Optional.ofNullable(values.get(key));
  }

  /** The value of a key that must be given. */
  public Object get(String key) {
    return find(key).orElseThrow(() -> refusal("'%s' is missing. Add it.".formatted(key)));
  }

  /** A list of at least one item. A lone item needs no brackets. */
  public List<?> list(String key) {
    List<?> items = listed(get(key));
    if (items.isEmpty()) {
      throw refusal("'%s' is empty. Give at least one.".formatted(key));
    }
    return items;
  }

  /** A list of names, which may be written as numbers. */
  public List<String> names(String key) {
    return list(key).stream().map(name -> name.toString().strip()).toList();
  }

  /** A list of finite numbers. */
  public double[] numbers(String key) {
    List<?> items = list(key);
    if (!items.stream().allMatch(x -> x instanceof Number n && Double.isFinite(n.doubleValue()))) {
      throw refusal("'%s' is %s. Give numbers only.".formatted(key, PlainValues.toToml(items)));
    }
    return items.stream().mapToDouble(x -> ((Number) x).doubleValue()).toArray();
  }

  /** A text that is not blank. */
  public String text(String key) {
    if (get(key) instanceof String text && !text.isBlank()) {
      return text.strip();
    }
    throw refusal("'%s' is %s. Give a text.".formatted(key, PlainValues.toToml(get(key))));
  }

  /** One of some words, given in any letter case. */
  public String choice(String key, List<String> words) {
    if (!has(key)) {
      throw refusal("'%s' is missing. Give one of %s.".formatted(key, String.join(", ", words)));
    }
    String word = text(key);
    return words.stream()
        .filter(word::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> refusal(Names.unknown(key, word, words)));
  }

  /** Runs a step that uses this table, and puts the table's name before any refusal. */
  public void within(Runnable step) {
    try {
      step.run();
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      throw message.contains(label) ? e : new BadInputException(named(message), e);
    }
  }

  /** An error about this table. */
  public BadInputException refusal(String message) {
    return new BadInputException(named(message));
  }

  private String named(String message) {
    return "In %s: %s".formatted(label, message);
  }

  private static List<?> listed(Object value) {
    return value instanceof List<?> list ? list : List.of(value);
  }
}
