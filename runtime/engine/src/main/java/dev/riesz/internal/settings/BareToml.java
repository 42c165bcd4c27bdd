package dev.riesz.internal.settings;

import java.util.ArrayList;
import java.util.List;

/**
 * TOML without its comments and empty lines, on runs of which the parser takes quadratic time.
 *
 * @param text what is left
 * @param lines for each of its lines, the number of the original one
 */
record BareToml(String text, List<Integer> lines) {

  static BareToml of(String toml) {
    StringBuilder text = new StringBuilder();
    List<Integer> lines = new ArrayList<>();
    String openQuote = "";
    int number = 0;
    for (String line : toml.split("\n", -1)) {
      number++;
      boolean inString = !openQuote.isEmpty();
      int end = 0;
      while (end < line.length() && !(openQuote.isEmpty() && line.charAt(end) == '#')) {
        char c = line.charAt(end);
        if (openQuote.isEmpty() && (c == '"' || c == '\'')) {
          String triple = String.valueOf(c).repeat(3);
          openQuote = line.startsWith(triple, end) ? triple : String.valueOf(c);
          end += openQuote.length();
        } else if (c == '\\' && openQuote.startsWith("\"")) {
          end = Math.min(end + 2, line.length());
        } else if (!openQuote.isEmpty() && line.startsWith(openQuote, end)) {
          // A long string may end in quotes of its own.
          do {
            end++;
          } while (openQuote.length() > 1 && end < line.length() && line.charAt(end) == c);
          openQuote = "";
        } else {
          end++;
        }
      }
      openQuote = openQuote.length() > 1 ? openQuote : "";
      if (inString || !line.substring(0, end).isBlank()) {
        text.append(line, 0, end).append('\n');
        lines.add(number);
      }
    }
    lines.add(number);
    return new BareToml(text.toString(), lines);
  }

  /** The number in the original of a line of the text. Both count from 1. */
  int originalLine(int line) {
    return lines.get(Math.max(0, Math.min(line, lines.size()) - 1));
  }
}
