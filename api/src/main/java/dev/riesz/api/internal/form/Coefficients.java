package dev.riesz.api.internal.form;

import dev.riesz.api.BadInputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/** Divides the functions of the whole trial space into the unknowns and the fixed ones. */
final class Coefficients {
  /** The indices in the whole space of the unknowns, ascending. */
  final int[] free;

  /** The indices in the whole space of the fixed functions, ascending. */
  final int[] fixed;

  Coefficients(int size, BitSet isFixed) {
    fixed = isFixed.stream().toArray();
    free = IntStream.range(0, size).filter(i -> !isFixed.get(i)).toArray();
    if (free.length == 0) {
      throw new BadInputException(
          "The boundary values fix every coefficient. Give more mesh.elements or a higher trial.degree.");
    }
  }

  /** How many unknowns come before a function of the whole space. */
  int unknownsBefore(int function) {
    int found = Arrays.binarySearch(free, function);
    return found >= 0 ? found : -found - 1;
  }

  /** All coefficients of the whole space. */
  double[] join(double[] unknowns, double[] fixedValues) {
    if (unknowns.length != free.length) {
      throw new BadInputException(
          "There are %s coefficients for %s trial functions. Give one for each."
              .formatted(unknowns.length, free.length));
    }
    double[] whole = new double[free.length + fixed.length];
    for (int i = 0; i < free.length; i++) {
      whole[free[i]] = unknowns[i];
    }
    for (int i = 0; i < fixed.length; i++) {
      whole[fixed[i]] = fixedValues[i];
    }
    return whole;
  }

  /** Some columns of a matrix; the matrix itself if they are all. */
  static DMatrixSparseCSC columns(DMatrixSparseCSC matrix, int[] columns) {
    if (columns.length == matrix.numCols) {
      return matrix;
    }
    int entries = Arrays.stream(columns).map(j -> matrix.col_idx[j + 1] - matrix.col_idx[j]).sum();
    DMatrixSparseCSC part = new DMatrixSparseCSC(matrix.numRows, columns.length, entries);
    for (int k = 0; k < columns.length; k++) {
      int from = matrix.col_idx[columns[k]];
      int length = matrix.col_idx[columns[k] + 1] - from;
      System.arraycopy(matrix.nz_rows, from, part.nz_rows, part.col_idx[k], length);
      System.arraycopy(matrix.nz_values, from, part.nz_values, part.col_idx[k], length);
      part.col_idx[k + 1] = part.col_idx[k] + length;
    }
    part.nz_length = entries;
    part.indicesSorted = true;
    return part;
  }
}
