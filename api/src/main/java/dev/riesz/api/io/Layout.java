package dev.riesz.api.io;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a table keeps the wanted numbers.
 *
 * @param separator what stands between cells
 * @param firstRow the index of the first row of data among the file's opening rows
 * @param headings the header's cells, or empty strings for a table without one
 * @param names the wanted columns that the table has
 * @param positions the cell that holds each of them
 */
record Layout(
    char separator, int firstRow, List<String> headings, List<String> names, int[] positions) {

  /** Whether the row has the right shape and a number in some wanted column. */
  boolean fits(TableRow row) {
    List<String> cells = row.cells(separator);
    return !row.isComment()
        && !isMisaligned(cells)
        && Arrays.stream(positions).anyMatch(position -> isNumber(cell(cells, position)));
  }

  /** Whether the cells cannot be matched with the headings, as after a stray decimal comma. */
  boolean isMisaligned(List<String> cells) {
    if (separator == ' ') {
      return cells.size() != headings.size();
    }
    for (int i = cells.size() - 1; i > 0 && cell(headings, i).isEmpty() && !isWanted(i); i--) {
      if (i >= headings.size()
          ? !cells.get(i).isEmpty()
          : separator == ',' && isNumber(cells.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** The headings of the columns that are not read. */
  List<String> ignored() {
    return IntStream.range(0, headings.size())
        .filter(i -> !isWanted(i) && !headings.get(i).isEmpty())
        .mapToObj(headings::get)
        .toList();
  }

  boolean isWanted(int cell) {
    for (int position : positions) {
      if (position == cell) {
        return true;
      }
    }
    return false;
  }

  static String cell(List<String> cells, int position) {
    return position < cells.size() ? cells.get(position) : "";
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(Decimal.parse(cell));
  }
}
