package dev.riesz.api.io;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the coordinates in a list of points: by the names x, y and z, or else by position. */
final class PointColumns {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final Set<String> ROW_LABELS =
      Set.of("", "id", "i", "index", "no", "node", "dof", "point", "vertex");

  private PointColumns() {}

  static Layout find(List<TableRow> rows, String separators, Lines source) {
    return NamedColumns.find(rows, separators, AXES, source)
        .filter(layout -> layout.names().equals(AXES.subList(0, layout.names().size())))
        .filter(layout -> rows.stream().skip(layout.firstRow()).anyMatch(layout::fits))
        .orElseGet(() -> byPosition(rows, separators, source));
  }

  private static Layout byPosition(List<TableRow> rows, String separators, Lines source) {
    List<TableRow> data = rows.stream().filter(row -> !row.isComment()).toList();
    char separator = likeliestSeparator(data, separators);
    List<Integer> numeric = commonestNumericCells(data, separator, source);
    int first = 0;
    while (rows.get(first).isComment()
        || !numericCells(rows.get(first), separator).equals(numeric)) {
      first++;
    }
    int width = rows.get(first).cells(separator).size();
    // A damaged first row must be refused, not passed over as a header.
    while (first > 0 && isPartlyData(rows.get(first - 1), separator, width, numeric)) {
      first--;
    }
    List<String> above = first == 0 ? List.of() : rows.get(first - 1).headings(separator);
    boolean hasHeader = above.size() == width;
    if (!hasHeader
        && separator == ','
        && separators.length() > 1
        && areSingleNumbers(rows, first)) {
      throw source.refusal(
          rows.get(first).number(),
          "%s may be two coordinates, or one with a decimal comma. Add the header 'x,y' or 'x'."
              .formatted(Lines.quote(rows.get(first).text())));
    }
    if (hasHeader
        && numeric.size() > 1
        && ROW_LABELS.contains(above.get(numeric.get(0)).toLowerCase(Locale.ROOT))) {
      numeric = numeric.subList(1, numeric.size());
    }
    if (numeric.size() > AXES.size()) {
      throw source.refusal(
          rows.get(first).number(),
          "there are %s columns of numbers. Give a point a row, or name the coordinates x, y and z in a header."
              .formatted(numeric.size()));
    }
    return new Layout(
        separator,
        first,
        hasHeader ? above : Collections.nCopies(width, ""),
        AXES.subList(0, numeric.size()),
        numeric.stream().mapToInt(Integer::intValue).toArray());
  }

  /** The separator that leaves the least text. A tie goes to the one that the rows contain. */
  private static char likeliestSeparator(List<TableRow> rows, String separators) {
    char best = separators.charAt(0);
    double bestScore = 0;
    for (int s = 0; s < separators.length(); s++) {
      char separator = separators.charAt(s);
      double score = 0;
      for (TableRow row : rows) {
        List<String> cells = row.cells(separator);
        double numbers = (double) cells.stream().filter(Layout::isNumber).count();
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        score += numbers / Math.max(filled, 1) + (numbers > 1 ? 1e-3 : 0);
      }
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    return best;
  }

  private static List<Integer> commonestNumericCells(
      List<TableRow> rows, char separator, Lines source) {
    Map<List<Integer>, Integer> counts = new LinkedHashMap<>();
    rows.forEach(row -> counts.merge(numericCells(row, separator), 1, Integer::sum));
    counts.remove(List.<Integer>of());
    return counts.entrySet().stream()
        .max(
            Map.Entry.<List<Integer>, Integer>comparingByValue()
                .thenComparing(entry -> entry.getKey().size()))
        .orElseThrow(
            () -> source.refusal(1, "there are no points. Give a row of coordinates for each."))
        .getKey();
  }

  private static List<Integer> numericCells(TableRow row, char separator) {
    List<String> cells = row.cells(separator);
    return IntStream.range(0, cells.size())
        .filter(i -> Layout.isNumber(cells.get(i)))
        .boxed()
        .toList();
  }

  private static boolean isPartlyData(
      TableRow row, char separator, int width, List<Integer> numeric) {
    // Split at spaces, a title such as "Mesh 7" would look like data.
    return separator != ' '
        && !row.isComment()
        && row.cells(separator).size() == width
        && !Collections.disjoint(numericCells(row, separator), numeric);
  }

  private static boolean areSingleNumbers(List<TableRow> rows, int first) {
    return rows.stream().skip(first).allMatch(row -> Layout.isNumber(row.text().strip()));
  }
}
