package dev.riesz.api.io;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * One line of a table.
 *
 * @param number its place in the file, from 1
 * @param text its content
 */
record Row(long number, String text) {
  /** The separators to try, the likeliest first. A space stands for any run of white space. */
  static final String SEPARATORS = "\t;,| ";

  /** A line with look-alikes, such as no-break spaces and full-width digits, made plain. */
  static Row of(Lines lines) {
    char[] chars = lines.chars();
    for (int i = lines.start(); i < lines.end(); i++) {
      // Superscripts and fractions stay, or 10² would become 102.
      if (Character.isSpaceChar(chars[i])) {
        chars[i] = ' ';
      } else if (chars[i] >= '！' && chars[i] <= '～') {
        chars[i] = (char) (chars[i] - '！' + '!');
      }
    }
    return new Row(lines.number(), lines.text());
  }

  /** A name with its accents and symbols in one form, so that equal names compare equal. */
  static String canonical(String name) {
    return name.chars().allMatch(c -> c <= '~')
        ? name
        : Normalizer.normalize(name, Normalizer.Form.NFKC);
  }

  /** Whether the line holds nothing but separators, or is a Markdown fence. */
  boolean isEmpty() {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > ' ' && c != '"' && SEPARATORS.indexOf(c) < 0) {
        return text.startsWith("```");
      }
    }
    return true;
  }

  /** A hash needs a space after it: a spreadsheet's #N/A is a bad value, not a comment. */
  boolean isComment() {
    return text.startsWith("%")
        || text.startsWith("# ")
        || text.startsWith("##")
        || text.equals("#");
  }

  /** The cells of a header, which NumPy and others write as a comment. */
  List<String> headings(char separator) {
    int start = 0;
    while (start < text.length() && "#%".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    return new Row(number, text.substring(start)).cells(separator);
  }

  /** The cells, trimmed and without their quotes. */
  List<String> cells(char separator) {
    List<String> cells = new ArrayList<>();
    split(separator, cells);
    return cells;
  }

  /** Adds the cells to a list, and says whether every quote was closed. */
  boolean split(char separator, List<String> cells) {
    String line = separator == ' ' ? text.replace('\t', ' ').strip() : text;
    int at = 0;
    while (at <= line.length()) {
      while (at < line.length() && line.charAt(at) == ' ') {
        at++;
      }
      String quoted = "";
      if (line.startsWith("\"", at)) {
        int close = line.indexOf('"', at + 1);
        while (close >= 0 && line.startsWith("\"", close + 1)) {
          close = line.indexOf('"', close + 2);
        }
        if (close < 0) {
          cells.add(line.substring(at));
          return false;
        }
        quoted = line.substring(at + 1, close).replace("\"\"", "\"");
        at = close + 1;
      }
      int end = line.indexOf(separator, at);
      end = end < 0 ? line.length() : end;
      cells.add(quoted.concat(line.substring(at, end)).strip());
      at = end + 1;
    }
    return true;
  }
}
