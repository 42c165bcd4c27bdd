package dev.riesz.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Counts messages that differ only in their numbers as one kind, and keeps the first of each. */
final class MessageTally {
  private static final int MOST_KINDS = 10;
  private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.,]*+([eE][+-]?\\d+)?");
  private static final String OTHERS = "There are further messages of other kinds.";

  private final Map<String, Kind> kinds = new LinkedHashMap<>();

  private static final class Kind {
    final String first;
    long count;
    boolean varies;

    Kind(String first) {
      this.first = first;
    }
  }

  void add(String message) {
    for (Kind kind : kinds.values()) {
      if (kind.first.equals(message)) {
        kind.count++;
        return;
      }
    }
    String key = NUMBER.matcher(message).replaceAll("#");
    boolean fits = kinds.size() < MOST_KINDS || kinds.containsKey(key);
    Kind kind =
        kinds.computeIfAbsent(fits ? key : OTHERS, unused -> new Kind(fits ? message : OTHERS));
    kind.varies = kind.count > 0;
    kind.count++;
  }

  /**
   * A line for each kind, in the order in which they first came.
   *
   * @param verb what happened to the rows, if anything
   * @param all a message that so many rows repeat word for word is about the model, and needs no
   *     count
   */
  List<String> inWords(String verb, long all) {
    return kinds.values().stream()
        .map(
            kind ->
                kind.count == all && !kind.varies
                    ? kind.first
                    : kind.count == 1
                        ? "1 row" + verb + ": " + kind.first
                        : kind.count + " rows" + verb + ", the first with: " + kind.first)
        .toList();
  }
}
