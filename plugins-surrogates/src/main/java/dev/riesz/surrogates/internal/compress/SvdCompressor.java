package dev.riesz.surrogates.internal.compress;

import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.api.compression.Samples;
import dev.riesz.surrogates.internal.dense.Svd;
import org.ejml.data.DMatrixRMaj;

/** The truncated SVD, which gives the smallest rank that meets the tolerance. */
public final class SvdCompressor implements BlockCompressor {
  /** For {@link java.util.ServiceLoader}. */
  public SvdCompressor() {}

  @Override
  public String name() {
    return "svd";
  }

  @Override
  public String description() {
    return "Truncated SVD of each leaf: the smallest H, and the slowest to form.";
  }

  @Override
  public Factoriser fit(Samples samples, Settings settings, Work work) {
    double tolerance = samples.tolerance();
    return (block, predictedRank, mu) -> {
      DMatrixRMaj core = block.core().orElseThrow();
      block.countDecomposition(Svd.flops(core.numRows, core.numCols, true));
      Svd svd = Svd.of(core);
      int rank = svd.rank(tolerance);
      return new Factors(svd.scaledLeft(rank), svd.right(rank));
    };
  }
}
