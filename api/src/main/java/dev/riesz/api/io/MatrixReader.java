package dev.riesz.api.io;

import java.io.IOException;
import org.ejml.data.DMatrixSparseCSC;

/** Reads one Matrix Market file, and holds it to what its header declares. */
final class MatrixReader {
  private static final int MAX_SIDE = 10_000_000;
  private static final int MAX_ENTRIES = 500_000_000;

  private final Lines lines;
  private final Fields fields;
  private final Banner banner;
  private final int rows;
  private final int columns;
  private final long declared;
  private final MatrixEntries entries;
  private long firstLineAboveDiagonal;

  MatrixReader(Lines lines) throws IOException {
    this.lines = lines;
    banner = Banner.read(lines);
    fields = new Fields(lines);
    if (!fields.nextLine()) {
      throw lines.refusal("the file is truncated before its size line. Write or copy it again.");
    }
    fields.learnSeparator();
    rows = side("number of rows");
    columns = side("number of columns");
    if (banner.mirror() != 0 && rows != columns) {
      throw lines.refusal(
          "a %s x %s matrix cannot be symmetric. Write 'general' in the header."
              .formatted(rows, columns));
    }
    declared = declaredEntries();
    entries = new MatrixEntries(rows, columns, lines);
  }

  private int side(String what) {
    long size = fields.whole(what);
    if (size < 1 || size > MAX_SIDE) {
      throw lines.refusal(
          "the %s is %s, and must be from 1 to the limit of 10 million. Check the size line."
              .formatted(what, Lines.quote(fields.text())));
    }
    return (int) size;
  }

  private long declaredEntries() {
    long count;
    if (!banner.array()) {
      count = fields.whole("number of entries");
    } else if (banner.mirror() == 0) {
      count = (long) rows * columns;
    } else {
      count = (long) rows * (rows + banner.mirror()) / 2;
    }
    if (fields.hasMore()) {
      throw lines.refusal(
          "the size line has too many numbers. Give rows and columns for an array, and also entries for a coordinate file.");
    } else if (count > MAX_ENTRIES) {
      throw lines.refusal(
          "%s entries are past the limit of 500 million. Check the size line.".formatted(count));
    }
    return count;
  }

  DMatrixSparseCSC read() throws IOException {
    if (banner.array()) {
      readArray();
    } else {
      for (long done = 0; done < declared; done++) {
        nextEntry(done);
        readCoordinateEntry();
      }
    }
    if (fields.hasMore() || fields.nextLine()) {
      throw lines.refusal(
          "there are more than the %s entries that the size line declares. Correct the count."
              .formatted(declared));
    }
    if (banner.mirror() != 0) {
      if (firstLineAboveDiagonal > 0 && entries.holdsMirrorPair()) {
        throw lines.refusal(
            firstLineAboveDiagonal,
            "the header says symmetric, but entries are given on both sides of the diagonal. Keep one triangle, or write 'general'.");
      }
      entries.mirror(banner.mirror());
    }
    return entries.compress();
  }

  private void readArray() throws IOException {
    long done = 0;
    for (int column = 0; column < columns; column++) {
      int firstRow = banner.mirror() == 0 ? 0 : banner.mirror() > 0 ? column : column + 1;
      for (int row = firstRow; row < rows; row++) {
        if (!fields.hasMore()) {
          nextEntry(done);
        } else if (columns > 1 && rows > 1) {
          throw lines.refusal(
              "the line has several values, whose order is ambiguous. Give one a line, column by column.");
        }
        double value = value();
        done++;
        if (value != 0) {
          entries.add(row, column, value);
        }
      }
    }
  }

  private void readCoordinateEntry() {
    int row = index("row index", rows);
    int column = index("column index", columns);
    double value = banner.pattern() ? 1 : value();
    if (fields.hasMore()) {
      throw lines.refusal(
          "the line has more than %s. Remove the rest, or correct the header."
              .formatted(
                  banner.pattern() ? "the two indices of a pattern" : "two indices and a value"));
    } else if (banner.mirror() < 0 && row == column && value != 0) {
      throw lines.refusal(
          "a skew-symmetric matrix has an entry on its diagonal. Remove it, or write 'general'.");
    }
    if (row < column && firstLineAboveDiagonal == 0) {
      firstLineAboveDiagonal = lines.number();
    }
    entries.add(row, column, value);
  }

  private void nextEntry(long done) throws IOException {
    if (!fields.nextLine()) {
      throw lines.refusal(
          "the file ends after %s of the %s entries that it declares. It is truncated, or its size line is wrong."
              .formatted(done, declared));
    }
  }

  private int index(String what, int size) {
    long index = fields.whole(what);
    if (index == 0) {
      throw lines.refusal(
          "the %s is 0, but Matrix Market counts from 1. Add 1 to every index.".formatted(what));
    } else if (index > size) {
      throw lines.refusal(
          "the %s %s is outside the %s x %s matrix. Correct it or the size line."
              .formatted(what, Lines.quote(fields.text()), rows, columns));
    }
    return (int) index - 1;
  }

  private double value() {
    double value = fields.number("value");
    if (banner.integer() && value != Math.rint(value)) {
      throw lines.refusal(
          "the value %s is not an integer. Write 'real' in the header."
              .formatted(Lines.quote(fields.text())));
    }
    return value;
  }
}
