package dev.riesz.surrogates.internal.compress;

import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.api.compression.Samples;
import dev.riesz.surrogates.internal.dense.PivotedRows;

/** A pivoted LQ factorisation of the core, stopped as soon as its remainder meets the tolerance. */
public final class PivotedCompressor implements BlockCompressor {
  /**
   * The remainder is a Frobenius norm, and so overstates the next singular value. Stopping at this
   * multiple of the tolerance gives the SVD's rank on average, and passes the runtime's check.
   */
  private static final double SLACK = 2.5;

  /** For {@link java.util.ServiceLoader}. */
  public PivotedCompressor() {}

  @Override
  public String name() {
    return "pivoted";
  }

  @Override
  public String description() {
    return "Pivoted QR of each leaf's small core: no online SVD and no training.";
  }

  @Override
  public Factoriser fit(Samples samples, Settings settings, Work work) {
    double tolerance = SLACK * samples.tolerance();
    return (block, predictedRank, mu) -> {
      PivotedRows factor = new PivotedRows(block.core().orElseThrow(), tolerance / 3);
      while (factor.hasNext() && factor.remainder() >= tolerance) {
        factor.step();
      }
      block.countFlops(factor.flops());
      return new Factors(factor.left(), factor.right());
    };
  }
}
