package dev.riesz.problems.internal.formula;

import dev.riesz.api.BadInputException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor over the tokens of a formula, which words every refusal with its column. */
final class Lexer {
  private static final int MAX_LENGTH = 10_000;
  private static final int SHOWN_EACH_SIDE = 30;
  private static final Pattern TOKEN =
      Pattern.compile(
          "[\\h\\v]*+((?<number>(\\d++\\.?\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?)"
              + "|(?<name>[\\p{L}_][\\p{L}\\p{M}\\d_]*+)|[<>=!~]=|\\*\\*|&&|\\|\\||.|\\z)",
          Pattern.DOTALL);

  /** What people type from other languages, or paste from a paper. */
  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          Map.entry("**", "^"),
          Map.entry("&&", "and"),
          Map.entry("&", "and"),
          Map.entry("||", "or"),
          Map.entry("|", "or"),
          Map.entry("~=", "!="),
          Map.entry("−", "-"),
          Map.entry("×", "*"),
          Map.entry("·", "*"),
          Map.entry("≤", "<="),
          Map.entry("≥", ">="),
          Map.entry("≠", "!="));

  private final String text;
  private final String label;
  private final Matcher matcher;
  private String token = "";

  Lexer(String text, String label) {
    if (text.length() > MAX_LENGTH) {
      throw new BadInputException(
          "%s has %s characters, and the limit for a formula is %s. Shorten it."
              .formatted(label, text.length(), MAX_LENGTH));
    }
    this.text = text;
    this.label = label;
    matcher = TOKEN.matcher(text);
    moveTo(0);
  }

  /** The current token, which is empty at the end. */
  String token() {
    return token;
  }

  /** The index of the current token's first character. */
  int position() {
    return matcher.start(1);
  }

  boolean isNumber() {
    return matcher.start("number") >= 0;
  }

  boolean isName() {
    return matcher.start("name") >= 0;
  }

  void advance() {
    moveTo(matcher.end());
  }

  /** Moves past the current token if it is this one. */
  boolean accept(String expected) {
    boolean found = token.equalsIgnoreCase(expected);
    if (found) {
      advance();
    }
    return found;
  }

  private void moveTo(int index) {
    // The last two alternatives of the pattern match anything.
    token = matcher.find(index) ? SPELLINGS.getOrDefault(matcher.group(1), matcher.group(1)) : "";
  }

  BadInputException refusal(int position, String reason) {
    int from = Math.max(0, position - SHOWN_EACH_SIDE);
    int to = Math.min(text.length(), position + SHOWN_EACH_SIDE);
    String excerpt =
        (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    return new BadInputException(
        "%s, column %s of \"%s\": %s"
            .formatted(label, text.codePointCount(0, position) + 1, excerpt, reason)
            .replaceAll("\\s", " ")
            .replaceAll("[\\p{Cc}\\p{Cf}]", "?"));
  }
}
