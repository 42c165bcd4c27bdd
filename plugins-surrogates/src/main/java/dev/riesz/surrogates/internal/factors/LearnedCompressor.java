package dev.riesz.surrogates.internal.factors;

import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.Block;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.api.compression.Samples;
import dev.riesz.surrogates.internal.bytes.Packer;
import dev.riesz.surrogates.internal.bytes.Unpacker;
import dev.riesz.surrogates.internal.learning.Inputs;
import java.util.concurrent.atomic.AtomicInteger;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The paper's learned factors U(μ), D(μ) and V(μ). They are polynomials, because a network cannot
 * reach the seven digits that a leaf needs. For a block that it could not learn it offers rank 0,
 * which the runtime repairs and counts.
 */
public final class LearnedCompressor implements BlockCompressor {
  private static final int FORMAT = 1;

  /** For {@link java.util.ServiceLoader}. */
  public LearnedCompressor() {}

  @Override
  public String name() {
    return "learned";
  }

  @Override
  public String description() {
    return "The paper's learned singular vectors and values; blocks that it misses are repaired.";
  }

  @Override
  public boolean learns() {
    return true;
  }

  @Override
  public Factoriser fit(Samples samples, Settings settings, Work work) {
    Inputs.requireSamples(samples);
    FactorFitter fitter = new FactorFitter(samples, work);
    @Nullable BlockFactors[] blocks = new BlockFactors[samples.blockCount()];
    AtomicInteger done = new AtomicInteger();
    work.parallel(
        blocks.length,
        block -> {
          blocks[block] = fitter.fit(block).orElse(null);
          work.progress("learning the factors", done.incrementAndGet(), blocks.length);
        });
    return new Fit(samples, Design.polynomials(samples), blocks);
  }

  @Override
  public Factoriser restore(byte[] saved, Samples samples, Settings settings, Work work) {
    Unpacker in = new Unpacker(saved, name());
    if (saved.length == 0 || in.integer() != FORMAT) {
      return fit(samples, settings, work);
    }
    Polynomials polynomials = Design.polynomials(samples);
    in.require(in.integer() == samples.blockCount());
    @Nullable BlockFactors[] blocks = new BlockFactors[samples.blockCount()];
    for (int block = in.integer(); block != -1; block = in.integer()) {
      in.require(block >= 0 && block < blocks.length);
      blocks[block] = BlockFactors.read(in, polynomials.count());
    }
    in.requireEnd();
    return new Fit(samples, polynomials, blocks);
  }

  private record Fit(Samples samples, Polynomials polynomials, @Nullable BlockFactors[] blocks)
      implements Factoriser {
    @Override
    public Factors compress(Block block, int rank, Parameters mu) {
      DMatrixRMaj core = block.core().orElseThrow();
      BlockFactors factors = blocks[block.id()];
      if (factors == null || factors.rows() != core.numRows || factors.columns() != core.numCols) {
        return new Factors(new DMatrixRMaj(core.numRows, 0), new DMatrixRMaj(0, core.numCols));
      }
      block.countFlops(factors.flops());
      return factors.at(
          polynomials.at(Inputs.of(samples.space(), mu)),
          NormOps_DDRM.fastNormF(core),
          samples.tolerance());
    }

    @Override
    public byte[] save() {
      Packer out = new Packer().integer(FORMAT).integer(blocks.length);
      for (int block = 0; block < blocks.length; block++) {
        BlockFactors factors = blocks[block];
        if (factors != null) {
          factors.write(out.integer(block));
        }
      }
      return out.integer(-1).toBytes();
    }
  }
}
