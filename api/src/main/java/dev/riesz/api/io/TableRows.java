package dev.riesz.api.io;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins the lines of a file into rows. Rows can be put back, to be read with another separator. */
final class TableRows {
  private static final int MOST_CHARACTERS_IN_A_ROW = 1 << 18;
  private static final int MOST_QUOTED_LINES_IN_A_ROW = 200;

  private final Lines lines;
  private final Deque<TableRow> ahead = new ArrayDeque<>();

  TableRows(Lines lines) {
    this.lines = lines;
  }

  /**
   * The next row, or null at the end. A line takes in the following ones if, under one of the
   * separators, they close its open quote as CSV does. So a stray quote in a title swallows
   * nothing.
   */
  @Nullable TableRow next(String separators) throws IOException {
    TableRow first = nextLine();
    for (int i = 0; first != null && i < separators.length(); i++) {
      TableRow whole =
          first.isOpen(separators.charAt(i)) ? join(first, separators.charAt(i)) : null;
      if (whole != null) {
        return whole;
      }
    }
    return first;
  }

  /** Makes these rows the next ones, as the lines that they were made of. */
  void putBack(List<TableRow> rows) {
    for (int r = rows.size() - 1; r >= 0; r--) {
      String[] parts = rows.get(r).text().split("\n", -1);
      for (int i = parts.length - 1; i >= 0; i--) {
        ahead.addFirst(new TableRow(rows.get(r).number() + i, parts[i]));
      }
    }
  }

  private @Nullable TableRow join(TableRow first, char separator) throws IOException {
    List<TableRow> taken = new ArrayList<>();
    StringBuilder text = new StringBuilder(first.text());
    int quotedLines = 0;
    while (text.length() < MOST_CHARACTERS_IN_A_ROW && quotedLines < MOST_QUOTED_LINES_IN_A_ROW) {
      TableRow line = nextLine();
      if (line == null) {
        break;
      }
      taken.add(line);
      text.append('\n').append(line.text());
      if (line.text().indexOf('"') >= 0) {
        quotedLines++;
        TableRow joined = new TableRow(first.number(), text.toString());
        if (joined.isWellFormed(separator)) {
          return joined;
        } else if (!joined.isOpen(separator)) {
          break;
        }
      }
    }
    putBack(taken);
    return null;
  }

  private @Nullable TableRow nextLine() throws IOException {
    return !ahead.isEmpty() ? ahead.removeFirst() : lines.next() ? TableRow.of(lines) : null;
  }
}
