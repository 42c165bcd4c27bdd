package dev.riesz.surrogates.internal;

import dev.riesz.api.compression.Block;
import java.util.Optional;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;

/** A block given entry by entry, with or without a core. */
public final class DenseBlock implements Block {
  private final int id;
  private final DMatrixRMaj matrix;
  private final boolean hasCore;
  private int decompositions;

  public DenseBlock(int id, DMatrixRMaj matrix, boolean hasCore) {
    this.id = id;
    this.matrix = matrix;
    this.hasCore = hasCore;
  }

  /** A random matrix with these singular values. */
  public static DMatrixRMaj withSpectrum(int rows, int columns, double[] values, long seed) {
    return RandomMatrices_DDRM.singular(rows, columns, new Random(seed), values);
  }

  public int decompositions() {
    return decompositions;
  }

  @Override
  public int id() {
    return id;
  }

  @Override
  public int rows() {
    return matrix.numRows;
  }

  @Override
  public int columns() {
    return matrix.numCols;
  }

  @Override
  public Optional<DMatrixRMaj> core() {
    return hasCore ? Optional.of(matrix.copy()) : Optional.empty();
  }

  @Override
  public void multiply(double[] x, double[] y) {
    CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(columns(), 1, x), DMatrixRMaj.wrap(rows(), 1, y));
  }

  @Override
  public void multiplyTransposed(double[] x, double[] y) {
    CommonOps_DDRM.multTransA(
        matrix, DMatrixRMaj.wrap(rows(), 1, x), DMatrixRMaj.wrap(columns(), 1, y));
  }

  @Override
  public void countDecomposition(long flops) {
    decompositions++;
  }
}
