package dev.riesz.api.io;

import java.io.IOException;

/** A cursor over the numbers of a Matrix Market file, line by line. */
final class Fields {
  private final Lines lines;
  private boolean commasSeparate = true;
  private int from;
  private int to;

  Fields(Lines lines) {
    this.lines = lines;
  }

  /** From here on a comma is a decimal mark, unless commas separate the current line. */
  void learnSeparator() {
    String line = lines.text();
    int comment = line.indexOf('%');
    commasSeparate = (comment < 0 ? line : line.substring(0, comment)).contains(",");
  }

  /** Moves to the next line that is neither empty nor a comment. */
  boolean nextLine() throws IOException {
    while (lines.next()) {
      to = lines.start();
      if (hasMore()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the line has another field. */
  boolean hasMore() {
    char[] chars = lines.chars();
    int end = lines.end();
    while (to < end && separates(chars[to])) {
      to++;
    }
    return to < end && chars[to] != '%';
  }

  /** The next field as a finite number. */
  double number(String what) {
    if (!hasMore()) {
      throw lines.refusal(
          "the %s is missing. Complete the line, or copy the file again if it is truncated."
              .formatted(what));
    }
    char[] chars = lines.chars();
    int end = lines.end();
    from = to;
    while (to < end && !separates(chars[to]) && chars[to] != '%') {
      to++;
    }
    double value = Decimal.parse(chars, from, to);
    if (!Double.isFinite(value)) {
      throw lines.refusal(
          "the %s %s. Give a finite number.".formatted(what, Decimal.complaint(text())));
    }
    return value;
  }

  /** The next field as a count or an index. MATLAB writes large ones as 1.2e+06. */
  long whole(String what) {
    double value = number(what);
    if (value < 0 || value != Math.rint(value)) {
      throw lines.refusal(
          "the %s is %s. Give a whole number that is not negative."
              .formatted(what, Lines.quote(text())));
    }
    return (long) value;
  }

  /** The field that was read last. */
  String text() {
    return new String(lines.chars(), from, to - from);
  }

  private boolean separates(char c) {
    if (c > ',') {
      return c == ';' || (c > '~' && Character.isSpaceChar(c));
    }
    return c <= ' ' || c == '"' || (c == ',' && commasSeparate);
  }
}
