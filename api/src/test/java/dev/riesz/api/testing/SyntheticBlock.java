package dev.riesz.api.testing;

import dev.riesz.api.compression.Block;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A block with known singular values, whose bases are the identity. */
public final class SyntheticBlock implements Block {
  private final int id;
  private final DMatrixRMaj matrix;
  private final boolean hasCore;
  private final AtomicInteger decompositions = new AtomicInteger();

  /** A block equal to this matrix. Without a core it is known only by its products. */
  public SyntheticBlock(int id, DMatrixRMaj matrix, boolean hasCore) {
    this.id = id;
    this.matrix = matrix.copy();
    this.hasCore = hasCore;
  }

  /** How many SVDs have been counted on it. */
  public int decompositions() {
    return decompositions.get();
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
    decompositions.incrementAndGet();
  }
}
