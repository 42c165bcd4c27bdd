package dev.riesz.internal.tensor;

import dev.riesz.api.Work;
import dev.riesz.internal.algebra.AffineMatrix;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;

/**
 * Writes every term as Bₖ = Σᵣ Xₖᵣ ⊗ Yᵣ, with X along the first axis and a few Y that all terms
 * share. It exists when each block of each term lies in the span of those Y.
 */
final class KroneckerFactors {
  /** With more, the sparse matrix is as fast. */
  private static final int MOST_FACTORS = 4;

  private static final double NEW_DIRECTION = 1e-11;

  private final SparseMatrix inner;
  private final int outerRows;
  private final int outerColumns;
  private final List<double[]> basis = new ArrayList<>();

  /** By term, then by factor. */
  private final List<DMatrixSparseTriplet[]> outer = new ArrayList<>();

  private KroneckerFactors(SparseMatrix pattern, int outerRows, int outerColumns) {
    this.outerRows = outerRows;
    this.outerColumns = outerColumns;
    inner = innerPattern(pattern, pattern.rows() / outerRows, pattern.columns() / outerColumns);
  }

  static Optional<KroneckerFactors> of(
      AffineMatrix operator, int outerRows, int outerColumns, Work work) {
    KroneckerFactors factors = new KroneckerFactors(operator.pattern(), outerRows, outerColumns);
    for (SparseMatrix term : operator.terms()) {
      work.checkCancelled();
      if (!factors.add(term)) {
        return Optional.empty();
      }
    }
    return Optional.of(factors);
  }

  /** The matrices Yᵣ. */
  List<SparseMatrix> inner() {
    return basis.stream().map(inner::withValues).toList();
  }

  /** For one r, the matrices Xₖᵣ. */
  AffineMatrix outer(int factor) {
    return new AffineMatrix(
        outer.stream()
            .map(
                term ->
                    SparseMatrix.copyOf(
                        DConvertMatrixStruct.convert(term[factor], (DMatrixSparseCSC) null)))
            .toList());
  }

  private boolean add(SparseMatrix term) {
    DMatrixSparseTriplet[] weights = new DMatrixSparseTriplet[MOST_FACTORS];
    Arrays.setAll(
        weights, r -> new DMatrixSparseTriplet(outerRows, outerColumns, 8 * outerColumns));
    outer.add(weights);
    for (int step = 0; step < outerColumns; step++) {
      // From the middle on, so that the basis comes from typical blocks and not from the boundary.
      int j = (step + outerColumns / 2) % outerColumns;
      // The largest first, so that no direction is taken from a block that is only rounding.
      List<Map.Entry<Integer, double[]>> blocks = new ArrayList<>(blocks(term, j).entrySet());
      blocks.sort(
          Comparator.comparingDouble(block -> -Dense.dot(block.getValue(), block.getValue())));
      double scale = blocks.isEmpty() ? 0 : Dense.norm(blocks.get(0).getValue());
      for (Map.Entry<Integer, double[]> block : blocks) {
        double[] coordinates = expand(block.getValue(), scale);
        if (basis.size() > MOST_FACTORS) {
          return false;
        }
        for (int r = 0; r < basis.size(); r++) {
          weights[r].addItem(block.getKey(), j, coordinates[r]);
        }
      }
    }
    return true;
  }

  /** A block's coordinates in the basis, which grows if it must. */
  private double[] expand(double[] block, double scale) {
    double[] coordinates = new double[MOST_FACTORS + 1];
    for (int pass = 0; pass < 2; pass++) {
      for (int r = 0; r < basis.size(); r++) {
        double along = Dense.dot(basis.get(r), block);
        Dense.axpy(-along, basis.get(r), block);
        coordinates[r] += along;
      }
    }
    double rest = Dense.norm(block);
    if (rest > NEW_DIRECTION * scale) {
      coordinates[basis.size()] = rest;
      basis.add(Vectors.scaled(block, 1 / rest));
    }
    return coordinates;
  }

  /** One column of blocks, by row, each laid out in the inner pattern. */
  private Map<Integer, double[]> blocks(SparseMatrix term, int outerColumn) {
    Map<Integer, double[]> blocks = new TreeMap<>();
    for (int c = 0; c < inner.columns(); c++) {
      int j = outerColumn * inner.columns() + c;
      int p = term.start()[j];
      int end = term.start()[j + 1];
      while (p < end) {
        int outerRow = term.index()[p] / inner.rows();
        int offset = outerRow * inner.rows();
        double[] block = blocks.computeIfAbsent(outerRow, row -> new double[inner.entries()]);
        for (int q = inner.start()[c]; q < inner.start()[c + 1] && p < end; q++) {
          if (term.index()[p] == offset + inner.index()[q]) {
            block[q] = term.values()[p++];
          }
        }
      }
    }
    return blocks;
  }

  private static SparseMatrix innerPattern(SparseMatrix pattern, int rows, int columns) {
    int[] start = new int[columns + 1];
    IntStream.Builder index = IntStream.builder();
    for (int c = 0; c < columns; c++) {
      BitSet used = new BitSet(rows);
      for (int j = c; j < pattern.columns(); j += columns) {
        for (int p = pattern.start()[j]; p < pattern.start()[j + 1]; p++) {
          used.set(pattern.index()[p] % rows);
        }
      }
      used.stream().forEach(index);
      start[c + 1] = start[c] + used.cardinality();
    }
    return new SparseMatrix(
        rows, columns, start, index.build().toArray(), new double[start[columns]]);
  }
}
