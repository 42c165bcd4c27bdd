package dev.riesz.internal.study;

import java.util.ArrayList;
import java.util.List;

/** Counts messages that differ only in their numbers as one kind, and keeps the first of each. */
final class MessageTally {
  private static final int MOST_KINDS = 10;
  private static final String DIGITS = "0123456789";
  private static final String OTHERS = "There are further messages of other kinds.";

  private final List<Kind> kinds = new ArrayList<>();

  private static final class Kind {
    final String first;
    long count = 1;
    boolean varies;

    Kind(String first) {
      this.first = first;
    }
  }

  void add(String message) {
    for (Kind kind : kinds) {
      boolean same = kind.first.equals(message);
      if (same || kind.first.equals(OTHERS) || differOnlyInNumbers(kind.first, message)) {
        kind.count++;
        kind.varies |= !same;
        return;
      }
    }
    kinds.add(new Kind(kinds.size() < MOST_KINDS ? message : OTHERS));
  }

  /** Forgets the kind of this message. */
  void remove(String message) {
    kinds.removeIf(kind -> differOnlyInNumbers(kind.first, message));
  }

  /** Without a regular expression, which would take longer than the solve that it reports on. */
  private static boolean differOnlyInNumbers(String one, String other) {
    int i = 0;
    int j = 0;
    while (i < one.length() && j < other.length()) {
      int afterOne = afterNumber(one, i);
      int afterOther = afterNumber(other, j);
      if (afterOne > i && afterOther > j) {
        i = afterOne;
        j = afterOther;
      } else if (one.charAt(i++) != other.charAt(j++)) {
        return false;
      }
    }
    return i == one.length() && j == other.length();
  }

  /** The end of the number that starts here, or the start if none does. */
  private static int afterNumber(String text, int start) {
    int end = text.charAt(start) == '-' ? start + 1 : start;
    if (end == text.length() || !Character.isDigit(text.charAt(end))) {
      return start;
    }
    while (isAmong(text, end, DIGITS + ".,")) {
      end++;
    }
    int exponent = isAmong(text, end + 1, "+-") ? end + 2 : end + 1;
    return isAmong(text, end, "eE") && isAmong(text, exponent, DIGITS)
        ? afterNumber(text, exponent)
        : end;
  }

  private static boolean isAmong(String text, int index, String characters) {
    return index < text.length() && characters.indexOf(text.charAt(index)) >= 0;
  }

  /**
   * A line for each kind, in the order in which they first came.
   *
   * @param verb what happened to the rows, if anything
   * @param all a message that so many rows repeat word for word is about the model, and needs no
   *     count
   */
  List<String> inWords(String verb, long all) {
    return kinds.stream()
        .map(
            kind ->
                kind.count == all && !kind.varies
                    ? kind.first
                    : kind.count
                        + (kind.count == 1 ? " row" : " rows")
                        + verb
                        + (kind.varies ? ", the first with: " : ": ")
                        + kind.first)
        .toList();
  }
}
