package dev.riesz.problems.internal.matrices;

import dev.riesz.api.BadInputException;
import dev.riesz.api.io.MatrixMarket;
import dev.riesz.api.io.Table;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.Points;
import dev.riesz.api.problem.ProblemRequest;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;

/** Reads the files of one system, and holds each to the shape of the first term of B. */
final class SystemFiles {
  private final ProblemRequest request;
  private final String firstFile;
  private final DMatrixSparseCSC first;
  private long bytes;
  private int pointDimension;

  SystemFiles(ProblemRequest request, String firstFile) {
    this.request = request;
    this.firstFile = firstFile;
    first = matrix(firstFile);
    if (first.numRows < first.numCols) {
      throw new BadInputException(
          "%s is %s, so the test space is smaller than the trial space. Give a row per test function: it may be transposed."
              .formatted(firstFile, shape(first)));
    } else if (request.method() == Method.GALERKIN && first.numRows != first.numCols) {
      throw new BadInputException(
          "method = \"galerkin\" needs square matrices, but %s is %s. Use method = \"optimal\"."
              .formatted(firstFile, shape(first)));
    }
  }

  int testSize() {
    return first.numRows;
  }

  int trialSize() {
    return first.numCols;
  }

  DMatrixSparseCSC operator(String file) {
    DMatrixSparseCSC term = file.equals(firstFile) ? first : matrix(file);
    if (term.numRows != first.numRows || term.numCols != first.numCols) {
      throw mismatch(file, "is " + shape(term), "Give every term of the operator one shape.");
    }
    return term;
  }

  void requireEveryColumn(AffineSum<DMatrixSparseCSC> operator) {
    for (int j = 0; j < first.numCols; j++) {
      int column = j;
      if (operator.terms().stream().noneMatch(term -> hasEntry(term.value(), column))) {
        throw new BadInputException(
            "Column %s is zero in %s and in every other term, so nothing determines that unknown. Leave out unknowns that boundary values fix."
                .formatted(j + 1, firstFile));
      }
    }
  }

  private static boolean hasEntry(DMatrixSparseCSC matrix, int column) {
    for (int k = matrix.col_idx[column]; k < matrix.col_idx[column + 1]; k++) {
      if (matrix.nz_values[k] != 0) {
        return true;
      }
    }
    return false;
  }

  DMatrixSparseCSC gram(String file) {
    DMatrixSparseCSC gram = matrix(file);
    int m = testSize();
    if (gram.numRows != m || gram.numCols != m) {
      throw mismatch(file, "is " + shape(gram), "Give a Gram matrix of %s x %s.".formatted(m, m));
    }
    boolean above = false;
    boolean below = false;
    for (int j = 0; j < m; j++) {
      if (gram.get(j, j) <= 0) {
        throw new BadInputException(
            "%s is not positive definite: its diagonal has %s in row %s. Give the inner product of the test space."
                .formatted(file, gram.get(j, j), j + 1));
      }
      for (int k = gram.col_idx[j]; k < gram.col_idx[j + 1]; k++) {
        boolean counts = Math.abs(gram.nz_values[k]) > 1e-8 * gram.get(j, j);
        above |= counts && gram.nz_rows[k] < j && gram.get(j, gram.nz_rows[k]) == 0;
        below |= counts && gram.nz_rows[k] > j && gram.get(j, gram.nz_rows[k]) == 0;
      }
    }
    if (above || below) {
      throw new BadInputException(
          "%s is not symmetric: entries %s the diagonal have no mirror image. If it holds one triangle, write 'symmetric' in its header."
              .formatted(file, above ? "above" : "below"));
    }
    return gram;
  }

  /** A load, which may have been saved as a row. */
  double[] load(String file) {
    DMatrixSparseCSC load = matrix(file);
    int m = testSize();
    if (Math.min(load.numRows, load.numCols) != 1 || Math.max(load.numRows, load.numCols) != m) {
      throw mismatch(
          file,
          "is " + shape(load),
          load.numRows == m
              ? "Give a term one column, or pass several loads with --load."
              : "Give a load of %s x 1.".formatted(m));
    }
    reserve(file, (long) Double.BYTES * m);
    return new DMatrixRMaj(load).data;
  }

  /** A quantity's vector or an initial state, which may have been saved as a row. */
  double[] weights(String file) {
    DMatrixSparseCSC vector = matrix(file);
    int n = first.numCols;
    if (Math.min(vector.numRows, vector.numCols) != 1
        || (long) vector.numRows * vector.numCols != n) {
      throw mismatch(file, "is " + shape(vector), "Give a vector of %s x 1.".formatted(n));
    }
    reserve(file, (long) Double.BYTES * n);
    return new DMatrixRMaj(vector).data;
  }

  Points trialPoints(String file) {
    return points(file, first.numCols, "column");
  }

  Points testPoints(String file) {
    return points(file, first.numRows, "row");
  }

  private Points points(String file, int count, String each) {
    Points points = read(file, Table::readPoints);
    if (points.size() != count) {
      throw mismatch(
          file,
          "has %s points".formatted(points.size()),
          "Give %s points, one for each %s.".formatted(count, each));
    } else if (pointDimension != 0 && points.dimension() != pointDimension) {
      throw new BadInputException(
          "%s has %s coordinates a point, but the trial points have %s. Give both the same columns."
              .formatted(file, points.dimension(), pointDimension));
    }
    pointDimension = points.dimension();
    return points;
  }

  private DMatrixSparseCSC matrix(String file) {
    DMatrixSparseCSC matrix = read(file, MatrixMarket::readSparse);
    reserve(file, 4L * matrix.numCols + 12L * matrix.nz_values.length);
    return matrix;
  }

  /** Files that each fit may not fit together. */
  private void reserve(String file, long more) {
    bytes += more;
    if (bytes > Runtime.getRuntime().maxMemory() / 3) {
      throw new BadInputException(
          "With %s, the matrices take over a third of the memory. Give Java a larger heap (-Xmx), or use fewer terms."
              .formatted(file));
    }
  }

  private <T> T read(String file, CaseFiles.Format<T> format) {
    request.work().checkCancelled();
    return request.files().read(file, format);
  }

  private BadInputException mismatch(String file, String fact, String remedy) {
    return new BadInputException(
        "%s %s, but %s is %s. %s".formatted(file, fact, firstFile, shape(first), remedy));
  }

  private static String shape(DMatrixSparseCSC matrix) {
    return matrix.numRows + " x " + matrix.numCols;
  }
}
