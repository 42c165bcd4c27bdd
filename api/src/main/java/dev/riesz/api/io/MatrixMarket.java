package dev.riesz.api.io;

import dev.riesz.api.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Reads and writes real matrices in the Matrix Market format.
 *
 * <p>The readers take coordinate and array files of real, integer or pattern entries, which are
 * general, symmetric or skew-symmetric, in any encoding that {@link Text} knows. Duplicate entries
 * are summed. A matrix has at most 10 million rows or columns and 500 million entries, and memory
 * is taken as entries arrive, never on the header's word.
 */
public final class MatrixMarket {
  private MatrixMarket() {}

  /** Reads a matrix, with the rows of each column in order, and closes the stream. */
  public static DMatrixSparseCSC readSparse(InputStream in, String name) throws IOException {
    try (Lines lines = new Lines(in, name)) {
      return new MatrixReader(lines).read();
    }
  }

  /** Reads a matrix as a list of its columns, and closes the stream. */
  public static List<double[]> readColumns(InputStream in, String name) throws IOException {
    DMatrixSparseCSC matrix = readSparse(in, name);
    // The constant stands for an array's header and its place in the list.
    long bytes = (Double.BYTES * (long) matrix.numRows + 24) * matrix.numCols;
    if (bytes > Math.min(Runtime.getRuntime().maxMemory() / 4, (64L << 20) * allowance(matrix))) {
      throw new BadInputException(
          "%s is %s x %s, which is too large to hold as vectors. Check its size line, or split its columns over several files."
              .formatted(name, matrix.numRows, matrix.numCols));
    }
    List<double[]> columns = new ArrayList<>();
    for (int j = 0; j < matrix.numCols; j++) {
      double[] column = new double[matrix.numRows];
      for (int k = matrix.col_idx[j]; k < matrix.col_idx[j + 1]; k++) {
        column[matrix.nz_rows[k]] = matrix.nz_values[k];
      }
      columns.add(column);
    }
    return List.copyOf(columns);
  }

  /** Vectors may be mostly zeros, but a handful of entries does not justify gigabytes. */
  private static long allowance(DMatrixSparseCSC matrix) {
    return 2L + matrix.nz_length / 16;
  }

  /** Writes a coordinate file that reads back to the same bits, and flushes the writer. */
  public static void write(DMatrixSparseCSC matrix, Writer out) throws IOException {
    out.write("%%MatrixMarket matrix coordinate real general\n");
    out.write(matrix.numRows + " " + matrix.numCols + " " + matrix.col_idx[matrix.numCols] + "\n");
    for (int j = 0; j < matrix.numCols; j++) {
      for (int k = matrix.col_idx[j]; k < matrix.col_idx[j + 1]; k++) {
        out.write((matrix.nz_rows[k] + 1) + " " + (j + 1) + " " + matrix.nz_values[k] + "\n");
      }
    }
    out.flush();
  }

  /** Writes one or more vectors of one length as an array file, and flushes the writer. */
  public static void writeColumns(List<double[]> columns, Writer out) throws IOException {
    if (columns.stream().mapToInt(column -> column.length).distinct().count() != 1) {
      throw new IllegalArgumentException("Give one or more columns, all of one length.");
    }
    out.write("%%MatrixMarket matrix array real general\n");
    out.write(columns.get(0).length + " " + columns.size() + "\n");
    for (double[] column : columns) {
      for (double value : column) {
        out.write(value + "\n");
      }
    }
    out.flush();
  }
}
