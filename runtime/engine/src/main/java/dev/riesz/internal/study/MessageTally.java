package dev.riesz.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Counts messages that differ only in their numbers as one kind, and keeps the first of each. */
public final class MessageTally {
  private static final int MOST_KINDS = 10;
  private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.,]*+([eE][+-]?\\d+)?");
  private static final String OTHERS = "There are further messages of other kinds.";

  private final Map<String, Kind> kinds = new LinkedHashMap<>();

  /**
   * Messages that say the same.
   *
   * @param first the first of them
   * @param count how many there were
   */
  public record Kind(String first, long count) {}

  void add(String message) {
    String key = NUMBER.matcher(message).replaceAll("#");
    boolean fits = kinds.size() < MOST_KINDS || kinds.containsKey(key);
    kinds.merge(
        fits ? key : OTHERS,
        new Kind(fits ? message : OTHERS, 1),
        (known, next) -> new Kind(known.first(), known.count() + 1));
  }

  /** The kinds, in the order in which they first came. */
  public List<Kind> kinds() {
    return List.copyOf(kinds.values());
  }
}
