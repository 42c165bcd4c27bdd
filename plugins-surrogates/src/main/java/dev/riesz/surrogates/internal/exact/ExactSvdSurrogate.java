package dev.riesz.surrogates.internal.exact;

import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.Block;
import dev.riesz.api.compression.Samples;
import dev.riesz.surrogates.internal.dense.PivotedRows;
import dev.riesz.surrogates.internal.dense.Svd;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;

/** Computes the r + 1 largest singular values of every block that it is asked about. */
public final class ExactSvdSurrogate implements AdmissibilitySurrogate {
  /** A remainder this far below a singular value changes it in the second order only. */
  private static final double MARGIN = 1e-3;

  /** For {@link java.util.ServiceLoader}. */
  public ExactSvdSurrogate() {}

  @Override
  public String name() {
    return "exact-svd";
  }

  @Override
  public String description() {
    return "Computes each block's leading singular values online; needs no training.";
  }

  @Override
  public boolean learns() {
    return false;
  }

  @Override
  public Predictor fit(Samples samples, Settings settings, Work work) {
    int count = samples.rank() + 1;
    Prediction exact =
        block ->
            block
                .core()
                .map(core -> fromCore(block, core, count))
                .orElseGet(() -> fromProducts(block, count));
    return mu -> exact;
  }

  /** Factors only as far as the wanted values reach, and takes them from the thin factor. */
  private static double[] fromCore(Block block, DMatrixRMaj core, int count) {
    double floor = 1e-15 * NormOps_DDRM.fastNormF(core);
    PivotedRows factor = new PivotedRows(core, floor);
    while (factor.hasNext() && factor.remainder() > floor) {
      double pivot = factor.step();
      if (factor.rank() == count) {
        floor = Math.max(floor, MARGIN * pivot);
      }
    }
    block.countDecomposition(factor.flops() + Svd.flops(core.numRows, factor.rank(), false));
    return Svd.largestValues(factor.left(), count);
  }

  private static double[] fromProducts(Block block, int count) {
    Lanczos lanczos = new Lanczos(block);
    double[] values = lanczos.largestValues(count);
    block.countDecomposition(lanczos.flops());
    return values;
  }
}
