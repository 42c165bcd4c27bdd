package dev.riesz.api.compression;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** One block of the scaled W at one μ. */
public interface Block {
  /** Its number, from 0 to {@link Samples#blockCount()} − 1, the same at every μ. */
  int id();

  /** Its height. */
  int rows();

  /** Its width. */
  int columns();

  /**
   * A new copy of the small core C, where the block is U C Vᵀ for fixed orthonormal U and V. Blocks
   * whose rank is too high to have such bases are known only by their products.
   */
  Optional<DMatrixRMaj> core();

  /** Overwrites y with the block times x. */
  void multiply(double[] x, double[] y);

  /** Overwrites y with the transposed block times x. */
  void multiplyTransposed(double[] x, double[] y);

  /** Records that an SVD of this block was computed online, and its cost. */
  void countDecomposition(long flops);

  /** Records the cost of other work. The runtime counts the products itself. */
  default void countFlops(long flops) {}
}
