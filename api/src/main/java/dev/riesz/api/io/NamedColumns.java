package dev.riesz.api.io;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the header of a table among its opening rows, by the names that it should hold. */
final class NamedColumns {
  /** What follows the parameters in the table of a study. The block ends with its last name. */
  private static final List<String> FIRST_RESULTS =
      List.of("converged", "iterations", "residual", "error_estimate", "error_l2");

  private static final String LAST_RESULT = "failure";

  private NamedColumns() {}

  /**
   * The row that names the most columns. A title may mention as many, so a later row wins a tie
   * until data has been seen.
   */
  static Optional<Layout> find(
      List<TableRow> rows, String separators, List<String> wanted, Lines source) {
    Layout best = null;
    boolean dataSeen = false;
    for (int i = 0; i < rows.size(); i++) {
      boolean isData = best != null && best.fits(rows.get(i));
      dataSeen |= isData;
      if (best != null && dataSeen && best.names().size() == wanted.size()) {
        break;
      }
      Layout layout = asHeader(rows, i, separators, wanted);
      int needed = best == null ? 1 : best.names().size() + (dataSeen || isRemark(rows, i) ? 1 : 0);
      if (layout.names().size() >= needed && !isData) {
        best = layout;
        dataSeen = false;
      }
    }
    if (best != null) {
      refuseRepeats(best, wanted, rows.get(best.firstRow() - 1), source);
    }
    return Optional.ofNullable(best);
  }

  /** A comment below a header that is no comment. */
  private static boolean isRemark(List<TableRow> rows, int index) {
    return rows.get(index).isComment() && index > 0 && !rows.get(index - 1).isComment();
  }

  private static Layout asHeader(
      List<TableRow> rows, int index, String separators, List<String> wanted) {
    Layout best = new Layout(' ', index + 1, List.of(), List.of(), new int[0]);
    for (int s = 0; s < separators.length(); s++) {
      List<String> cells = rows.get(index).cells(separators.charAt(s));
      List<String> headings =
          wanted.contains(cells.get(0)) ? cells : rows.get(index).headings(separators.charAt(s));
      List<String> meanings = meanings(headings, wanted);
      List<String> names = wanted.stream().filter(meanings::contains).toList();
      if (names.size() > best.names().size()) {
        int[] positions = names.stream().mapToInt(meanings::indexOf).toArray();
        best = new Layout(separators.charAt(s), index + 1, headings, names, positions);
      }
    }
    return best;
  }

  /** For each heading, the wanted name that it stands for, or an empty string. */
  private static List<String> meanings(List<String> headings, List<String> wanted) {
    List<String> plain = headings.stream().map(h -> TableRow.canonical(withoutUnit(h))).toList();
    Set<String> present = new HashSet<>(plain);
    String[] meanings = new String[plain.size()];
    Arrays.fill(meanings, "");
    int firstResult = Collections.lastIndexOfSubList(headings, FIRST_RESULTS);
    int lastResult = firstResult < 0 ? -1 : headings.lastIndexOf(LAST_RESULT);
    for (String name : wanted) {
      String key = TableRow.canonical(name);
      String written = TableRow.canonical(Csv.inert(name).strip());
      for (int i = 0; i < meanings.length; i++) {
        // A parameter may be named like a result, and is then the one before the results.
        if (firstResult > 0
            && i >= firstResult
            && (i <= lastResult || Arrays.asList(meanings).contains(name))) {
          continue;
        }
        // Letter case matters only where it tells two names apart, such as k and K.
        String heading = plain.get(i);
        if (key.equals(heading)
            || name.equals(headings.get(i))
            || written.equals(TableRow.canonical(headings.get(i)))
            || (key.equalsIgnoreCase(heading)
                && !present.contains(key)
                && !wanted.contains(heading))) {
          meanings[i] = name;
        }
      }
    }
    return List.of(meanings);
  }

  /** Drops a unit such as [m] or (rad), but not the rest of a title that goes on after it. */
  private static String withoutUnit(String heading) {
    int open = heading.indexOf(heading.endsWith("]") ? '[' : '(');
    int close = heading.indexOf(heading.endsWith("]") ? ']' : ')');
    return open > 0 && close == heading.length() - 1 ? heading.substring(0, open).strip() : heading;
  }

  private static void refuseRepeats(
      Layout layout, List<String> wanted, TableRow header, Lines source) {
    List<String> meanings = meanings(layout.headings(), wanted);
    for (String name : layout.names()) {
      if (meanings.indexOf(name) != meanings.lastIndexOf(name)) {
        throw source.refusal(
            header.number(), "two columns are named '%s'. Rename or remove one.".formatted(name));
      }
    }
  }
}
