package dev.riesz.api.spline.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.spline.Side;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ejml.data.DMatrixSparseCSC;

/** Divides the functions of the whole trial space into the unknowns and those on fixed sides. */
final class Numbering {
  /** The indices in the whole space of the unknowns, ascending. */
  final int[] free;

  /** The indices in the whole space of the fixed functions, ascending. */
  final int[] fixed;

  /** For each fixed side, the places in {@link #fixed} of its functions. */
  private final Map<Side, int[]> onSide = new EnumMap<>(Side.class);

  Numbering(Spaces spaces, Set<Side> sides) {
    int[] sizes = Spaces.sizes(spaces.wholeTrial());
    int total = Tensors.size(sizes);
    Map<Side, int[]> members = new EnumMap<>(Side.class);
    BitSet isFixed = new BitSet(total);
    for (Side side : sides) {
      int size = sizes[side.axis()];
      int inner = Tensors.size(Arrays.copyOfRange(sizes, side.axis() + 1, sizes.length));
      int layer = side.isUpper() ? size - 1 : 0;
      int[] indices = new int[total / size];
      Arrays.setAll(indices, k -> (k / inner * size + layer) * inner + k % inner);
      Arrays.stream(indices).forEach(isFixed::set);
      members.put(side, indices);
    }
    int[] fixedIndices = isFixed.stream().toArray();
    members.forEach(
        (side, indices) ->
            onSide.put(
                side,
                Arrays.stream(indices).map(i -> Arrays.binarySearch(fixedIndices, i)).toArray()));
    fixed = fixedIndices;
    isFixed.flip(0, total);
    free = isFixed.stream().toArray();
  }

  int[] on(Side side) {
    return Objects.requireNonNull(onSide.get(side));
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
