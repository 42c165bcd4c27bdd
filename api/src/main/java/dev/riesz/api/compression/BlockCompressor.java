package dev.riesz.api.compression;

import dev.riesz.api.Parameters;
import dev.riesz.api.Plugin;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import org.ejml.data.DMatrixRMaj;

/**
 * Factors the core of a leaf, chosen by {@code compression.compressor}. The runtime checks each
 * result, and repairs one that misses the tolerance.
 */
public interface BlockCompressor extends Plugin {
  /** Learns from the samples, if there is anything to learn. */
  Factoriser fit(Samples samples, Settings settings, Work work);

  /** Reads what {@link Fitted#save()} wrote. The bytes come from a file, so distrust them. */
  default Factoriser restore(byte[] saved, Samples samples, Settings settings, Work work) {
    return fit(samples, settings, work);
  }

  /** Whether it needs sampled points. One that does not also serves without training. */
  default boolean learns() {
    return false;
  }

  /** A fitted compressor. Several threads may call it at once. */
  @FunctionalInterface
  interface Factoriser extends Fitted {
    /**
     * Approximates the core of a block that has one, at about the rank that the surrogate predicts.
     * Any rank up to r is accepted if the error is within 3δ in the Frobenius norm, or no larger
     * than a truncated SVD may leave.
     */
    Factors compress(Block block, int rank, Parameters mu);
  }

  /**
   * A core as the product {@code left · right}.
   *
   * @param left as many rows as the core, and a column per unit of rank
   * @param right a row per unit of rank, and as many columns as the core
   */
  record Factors(DMatrixRMaj left, DMatrixRMaj right) {}
}
