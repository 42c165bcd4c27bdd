package dev.riesz.api.io;

import dev.riesz.api.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;

/** A cursor over the lines of a text, which lends its buffer so that no line needs a string. */
final class Lines implements Closeable {
  private static final int LONGEST_QUOTE = 40;

  private final Reader in;
  private final String name;
  private char[] chars = new char[1 << 15];
  private int filled;
  private int start;
  private int end = -1;
  private long number;

  Lines(InputStream in, String name) throws IOException {
    this.in = Text.decode(in, name);
    this.name = name;
  }

  /** Moves to the next line, if there is one. */
  boolean next() throws IOException {
    start = Math.min(end + 1, filled);
    end = start;
    do {
      while (end < filled && chars[end] != '\n') {
        end++;
      }
    } while (end == filled && refill());
    if (start == filled) {
      return false;
    }
    number++;
    return true;
  }

  private boolean refill() throws IOException {
    if (start > 0) {
      System.arraycopy(chars, start, chars, 0, filled - start);
      filled -= start;
      end = filled;
      start = 0;
    } else if (filled == chars.length) {
      chars = Arrays.copyOf(chars, 2 * filled);
    }
    int count = in.read(chars, filled, chars.length - filled);
    filled += Math.max(count, 0);
    return count >= 0;
  }

  /** The buffer, which holds the line from {@link #start()} to {@link #end()}. */
  char[] chars() {
    return chars;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  String name() {
    return name;
  }

  long number() {
    return number;
  }

  String text() {
    return new String(chars, start, end - start);
  }

  BadInputException refusal(String reason) {
    return refusal(number, reason);
  }

  BadInputException refusal(long line, String reason) {
    return new BadInputException("%s, line %s: %s".formatted(name, Math.max(line, 1), reason));
  }

  /** Users' text for a message: short, and with nothing that a terminal would act on. */
  static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "'";
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
