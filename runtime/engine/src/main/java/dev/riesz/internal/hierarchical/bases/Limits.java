package dev.riesz.internal.hierarchical.bases;

import dev.riesz.api.Settings;
import dev.riesz.internal.settings.CompressionSettings;
import dev.riesz.linalg.internal.cluster.Extent;

/**
 * The conditions on a leaf of H: singular value r + 1 below δ, and a size within a limit.
 *
 * @param rank the largest rank r
 * @param tolerance δ, for blocks of the scaled W
 * @param maxBlock the most rows or columns
 */
public record Limits(int rank, double tolerance, int maxBlock) {
  /** The limits that the settings give. */
  public static Limits of(Settings settings) {
    return new Limits(
        settings.get(CompressionSettings.RANK),
        settings.get(CompressionSettings.TOLERANCE),
        settings.find(CompressionSettings.MAX_BLOCK).orElse(Integer.MAX_VALUE));
  }

  /** Whether a block is small enough to be a leaf. */
  boolean allows(Extent extent) {
    return Math.max(extent.rows(), extent.columns()) <= maxBlock;
  }

  /** A block this narrow is not split, since its quarters would all be dense. */
  int smallestBlock() {
    return Math.max(2 * rank, 8);
  }

  /** The error left by each truncation of the bases. */
  double basisTolerance() {
    return tolerance / 3;
  }

  /**
   * The most columns of U. It exceeds r, since U must span all terms, and not only their sum at one
   * μ.
   */
  int jointRank() {
    return rank + Math.max(rank, 12);
  }

  /**
   * The rank of the rough approximation from which the singular values of a block without bases are
   * estimated.
   */
  int estimateRank() {
    return rank + 8;
  }

  /** Whether rounding to 32 bits, which errs by about 3e-8, leaves a block within δ/2. */
  boolean allowsSingle(double norm) {
    return norm * 6e-8 <= tolerance && tolerance > 1e-25 && norm < 1e25;
  }
}
