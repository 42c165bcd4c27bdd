package dev.riesz.api.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Decides about rows that start as comments do and yet fill the table's columns. In a column of
 * labels, "% change" is a label. Before a number, the mark has put a row out of use.
 */
final class CommentedRows {
  private static final int MOST_NAMED = 10;

  private final Layout layout;
  private final boolean startsWithLabels;
  private final List<Long> read = new ArrayList<>();
  private final List<Long> skipped = new ArrayList<>();

  CommentedRows(Layout layout, List<TableRow> firstRows) {
    this.layout = layout;
    List<TableRow> plain = firstRows.stream().filter(layout::fits).toList();
    startsWithLabels =
        plain.isEmpty()
            || !plain.stream()
                .allMatch(row -> Layout.isNumber(row.cells(layout.separator()).get(0)));
  }

  /** Whether such a row is data. */
  boolean isData(TableRow row) {
    List<String> cells = row.cells(layout.separator());
    if (layout.isWanted(0) || layout.isMisaligned(cells)) {
      return false;
    }
    boolean filled =
        Arrays.stream(layout.positions()).allMatch(at -> Layout.isNumber(Layout.cell(cells, at)));
    boolean data = filled && startsWithLabels;
    List<Long> lines = data ? read : skipped;
    boolean shaped = layout.separator() != ' ' && cells.size() == layout.headings().size();
    if ((filled || shaped) && lines.size() <= MOST_NAMED) {
      lines.add(row.number());
    }
    return data;
  }

  List<String> warnings(String name) {
    List<String> warnings = new ArrayList<>();
    if (!read.isEmpty()) {
      warnings.add(
          "%s, %s: a row that starts with # or %% was read as data, since it has a label and all its numbers. Delete it to leave it out."
              .formatted(name, inWords(read)));
    }
    if (!skipped.isEmpty()) {
      warnings.add(
          "%s, %s: a row that starts with # or %% was skipped as a comment. If it is data, put its first cell in quotes."
              .formatted(name, inWords(skipped)));
    }
    return warnings;
  }

  private static String inWords(List<Long> lines) {
    return (lines.size() == 1 ? "line " : "lines ")
        + lines.stream().limit(MOST_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
        + (lines.size() > MOST_NAMED ? " and more" : "");
  }
}
