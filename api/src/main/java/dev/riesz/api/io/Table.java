package dev.riesz.api.io;

import dev.riesz.api.BadInputException;
import dev.riesz.api.problem.Points;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Streams the numbers of a table, as a script or a spreadsheet saves it, in constant memory.
 *
 * <p>Cells may be quoted, and separated by commas, semicolons, tabs, bars or spaces. Decimal
 * commas, a {@code sep=} line, a title above the header, comments, empty rows and columns that are
 * not asked for all do no harm. A wanted cell that is not a finite number, or is ambiguous, is
 * refused with its line.
 */
public final class Table implements Closeable {
  private static final int OPENING_ROWS = 100;
  private static final int OPENING_CHARACTERS = 1 << 18;
  private static final int MAX_POINTS = 10_000_000;
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"])\"?[\\s,;]*");
  private static final Pattern UNIT = Pattern.compile("-?|[\\[(](?![\\d.,]+[\\])]).*[\\])]");

  private final Lines lines;
  private final Layout layout;
  private final DecimalMarks marks;
  private final TableRows rows;
  private final String separator;
  private final CommentedRows commented;
  private long line;

  private Table(Lines lines, TableRows rows, Layout layout, List<TableRow> opening) {
    this.lines = lines;
    this.rows = rows;
    this.layout = layout;
    separator = String.valueOf(layout.separator());
    List<TableRow> body = opening.subList(layout.firstRow(), opening.size());
    if (!body.isEmpty() && holdsUnits(body.get(0))) {
      body = body.subList(1, body.size());
    }
    rows.putBack(body);
    commented = new CommentedRows(layout, body);
    marks = new DecimalMarks(layout.separator() == ';');
    for (TableRow row : body) {
      row.cells(layout.separator()).stream().filter(Layout::isNumber).forEach(marks::observe);
    }
  }

  /**
   * Opens a table whose header names at least one of the wanted columns, in any letter case and
   * order. Closing the table closes the stream.
   */
  public static Table open(InputStream in, String name, List<String> wanted) throws IOException {
    Lines lines = new Lines(in, name);
    try {
      TableRows rows = new TableRows(lines);
      List<TableRow> opening = new ArrayList<>();
      String separators = readOpening(lines, rows, opening);
      Layout layout =
          NamedColumns.find(opening, separators, wanted, lines)
              .orElseThrow(() -> noHeader(lines, opening.get(0), wanted));
      return new Table(lines, rows, layout, opening);
    } catch (IOException | RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  /**
   * Reads a list of at most 10 million points, a row each, and closes the stream. The coordinates
   * are the columns x, y and z, or without those names the one to three columns of numbers.
   */
  public static Points readPoints(InputStream in, String name) throws IOException {
    try (Lines lines = new Lines(in, name)) {
      TableRows rows = new TableRows(lines);
      List<TableRow> opening = new ArrayList<>();
      String separators = readOpening(lines, rows, opening);
      Table table = new Table(lines, rows, PointColumns.find(opening, separators, lines), opening);
      DoubleStream.Builder coordinates = DoubleStream.builder();
      int count = 0;
      for (double[] point = table.next(); point != null; point = table.next()) {
        if (++count > MAX_POINTS) {
          throw lines.refusal(
              "there are more than 10 million points. Check that it is the right file.");
        }
        for (double coordinate : point) {
          coordinates.add(coordinate);
        }
      }
      return new Points(table.columns().size(), coordinates.build().toArray());
    }
  }

  /** The wanted columns that the table has, in the order and spelling that they were asked for. */
  public List<String> columns() {
    return layout.names();
  }

  /** The headings of the other columns. One may be a misspelt name that deserves a warning. */
  public List<String> ignored() {
    return layout.ignored();
  }

  /** Doubts about the rows read so far, each with its lines and its remedy. */
  public List<String> warnings() {
    return commented.warnings(lines.name());
  }

  /** The line of the file on which the latest row starts. */
  public long line() {
    return line;
  }

  /** The next row's values in the order of {@link #columns()}, or null after the last row. */
  public double @Nullable [] next() throws IOException {
    for (TableRow row = rows.next(separator); row != null; row = rows.next(separator)) {
      if (!row.isEmpty() && (!row.isComment() || commented.isData(row))) {
        line = row.number();
        if (row.isOpen(layout.separator())) {
          throw lines.refusal(line, "a quotation mark is never closed. Close or remove it.");
        }
        List<String> cells = row.cells(layout.separator());
        // Joining files end to end repeats their header.
        if (!cells.equals(layout.headings())) {
          return values(cells);
        }
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  /** Collects the first rows, and returns the separators that the file may be using. */
  private static String readOpening(Lines lines, TableRows source, List<TableRow> rows)
      throws IOException {
    String separators = TableRow.SEPARATORS;
    int characters = 0;
    while (rows.size() < OPENING_ROWS && characters < OPENING_CHARACTERS) {
      TableRow row = source.next(separators);
      if (row == null) {
        break;
      }
      Matcher declared = SEPARATOR_LINE.matcher(row.text());
      if (rows.isEmpty() && declared.matches()) {
        separators = declared.group(1);
      } else if (!row.isEmpty()) {
        rows.add(row);
        characters += row.text().length();
      }
    }
    if (rows.isEmpty()) {
      throw lines.refusal(1, "the file is empty. Give a header and rows of numbers.");
    }
    return separators;
  }

  private static BadInputException noHeader(Lines lines, TableRow first, List<String> wanted) {
    return lines.refusal(
        first.number(),
        "the table starts with %s, and no header names a known column. Name the columns from: %s."
            .formatted(Lines.quote(first.text()), String.join(", ", wanted)));
  }

  private boolean holdsUnits(TableRow row) {
    List<String> cells = row.cells(layout.separator());
    List<String> wanted =
        Arrays.stream(layout.positions()).mapToObj(at -> Layout.cell(cells, at)).toList();
    return wanted.stream().allMatch(UNIT.asMatchPredicate())
        && wanted.stream().anyMatch(cell -> cell.length() > 1);
  }

  private double[] values(List<String> cells) {
    if (layout.isMisaligned(cells)) {
      throw lines.refusal(
          line,
          "the row has %s cells that do not match the table's %s columns. Use one separator throughout, and semicolons if numbers have decimal commas."
              .formatted(cells.size(), layout.headings().size()));
    } else if (cells.get(0).equalsIgnoreCase("total")) {
      throw lines.refusal(line, "this is a row of totals. Remove it.");
    }
    double[] values = new double[layout.positions().length];
    for (int i = 0; i < values.length; i++) {
      values[i] = number(Layout.cell(cells, layout.positions()[i]), layout.names().get(i));
    }
    return values;
  }

  private double number(String cell, String column) {
    double value = Decimal.parse(cell);
    if (!Double.isFinite(value)) {
      throw lines.refusal(
          line,
          "in column '%s', %s. Give a finite number, or remove the row."
              .formatted(column, cell.isEmpty() ? "the cell is empty" : Decimal.complaint(cell)));
    }
    marks.observe(cell);
    if (marks.isAmbiguous(cell)) {
      throw lines.refusal(
          line,
          "in column '%s', %s may have a decimal mark or a thousands mark. Use decimal points throughout, and do not group digits."
              .formatted(column, Lines.quote(cell)));
    }
    return value;
  }
}
