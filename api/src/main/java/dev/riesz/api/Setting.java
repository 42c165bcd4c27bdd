package dev.riesz.api;

import dev.riesz.api.internal.PlainValues;
import dev.riesz.api.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A typed key that a case file or {@code --set} may give.
 *
 * @param <T> the type that code reads
 */
public final class Setting<T> {
  private final String key;
  private final String type;
  private final String help;
  private final Function<Object, T> parser;
  private final @Nullable Object defaultValue;

  private Setting(
      String key,
      String type,
      String help,
      Function<Object, T> parser,
      @Nullable Object defaultValue) {
    this.key = key;
    this.type = type;
    this.help = help;
    this.parser = parser;
    this.defaultValue = defaultValue;
  }

  /**
   * A setting of any shape, without a default. The parser gets a {@code Long}, {@code Double},
   * {@code Boolean} or {@code String}, or a {@code List} or {@code Map} of them. It refuses a value
   * with {@link IllegalArgumentException}, upon which the user is told to give {@code type}, or
   * with a {@link BadInputException} of its own.
   */
  public static <T> Setting<T> of(
      String key, String type, String help, Function<Object, T> parser) {
    return new Setting<>(key, type, help, parser, null);
  }

  /** A whole number from {@code min} to {@code max}. */
  public static Setting<Integer> integer(String key, int min, int max, String help) {
    return of(
        key,
        "a whole number "
            + (max == Integer.MAX_VALUE ? "of at least " + min : "from " + min + " to " + max),
        help,
        value -> {
          double number = within(value, min, max);
          if (number != Math.rint(number)) {
            throw new IllegalArgumentException();
          }
          return (int) number;
        });
  }

  /** A finite number from {@code min} to {@code max}. */
  public static Setting<Double> number(String key, double min, double max, String help) {
    String range = Double.isFinite(min) ? " from " + Numbers.brief(min) : "";
    range += Double.isFinite(max) ? " up to " + Numbers.brief(max) : "";
    return of(key, "a number" + range, help, value -> within(value, min, max));
  }

  /** True or false. */
  public static Setting<Boolean> flag(String key, String help) {
    return of(key, "true or false", help, value -> as(Boolean.class, value));
  }

  /** Any string. */
  public static Setting<String> text(String key, String help) {
    return of(key, "text", help, value -> as(String.class, value));
  }

  /** One of some words, in any letter case. The first is the default. */
  public static Setting<String> choice(String key, List<String> words, String help) {
    Function<Object, String> parser =
        value ->
            words.stream()
                .filter(as(String.class, value)::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(IllegalArgumentException::new);
    return of(key, "one of " + String.join(", ", words), help, parser).withDefault(words.get(0));
  }

  /** This setting with a default, written as a user would give it: a number, string or list. */
  public Setting<T> withDefault(Object value) {
    return new Setting<>(key, type, help, parser, PlainValues.copyOf(value));
  }

  /** The dotted key, such as {@code solver.tolerance}. */
  public String key() {
    return key;
  }

  /** What a value must be, in words. */
  public String type() {
    return type;
  }

  /** One line of help. */
  public String help() {
    return help;
  }

  /** The default as a user would give it. */
  public Optional<Object> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  T parse(Object value) {
    try {
      return parser.apply(value);
    } catch (IllegalArgumentException | ClassCastException e) {
      throw new BadInputException(
          "%s = %s is not allowed. Give %s.".formatted(key, PlainValues.toToml(value), type), e);
    }
  }

  private static double within(Object value, double min, double max) {
    double number = as(Number.class, value).doubleValue();
    if (!Double.isFinite(number) || number < min || number > max) {
      throw new IllegalArgumentException();
    }
    return number;
  }

  private static <T> T as(Class<T> type, Object value) {
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException();
    }
    return type.cast(value);
  }
}
