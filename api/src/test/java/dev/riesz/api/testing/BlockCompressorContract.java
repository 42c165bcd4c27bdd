package dev.riesz.api.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.compression.Block;
import dev.riesz.api.compression.BlockCompressor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Test;

/** The tests that every {@link BlockCompressor} should pass. */
public abstract class BlockCompressorContract extends PluginContract<BlockCompressor> {
  private final SyntheticSamples samples = SyntheticSamples.of(40);

  protected BlockCompressorContract() {
    super(BlockCompressor.class);
  }

  /**
   * The Frobenius error to allow on admissible blocks, whose norm is near 1. A learned compressor
   * gets more room, since the runtime repairs what it misses.
   */
  protected double allowedError() {
    return plugin().learns() ? 0.1 : 100 * samples.tolerance();
  }

  @Test
  public void approximatesAdmissibleBlocksAtUnseenPoints() {
    BlockCompressor.Factoriser factoriser = fit();
    for (Parameters mu : samples.unseenPoints(5)) {
      for (int id = 1; id < samples.blockCount(); id++) {
        int rank = 0;
        while (samples.singularValue(id, rank, mu) >= samples.tolerance()) {
          rank++;
        }
        if (rank <= samples.rank()) {
          DMatrixRMaj error = samples.core(id, mu).orElseThrow();
          CommonOps_DDRM.subtractEquals(error, product(factoriser, id, rank, mu));
          assertThat(NormOps_DDRM.normF(error))
              .as("the error on block %s at rank %s and %s", id, rank, mu)
              .isLessThanOrEqualTo(allowedError());
        }
      }
    }
  }

  @Test
  public void copesWithAWrongRankAndWithPointsOutsideTheRange() {
    BlockCompressor.Factoriser factoriser = fit();
    for (Parameters mu : List.of(samples.points().get(0), samples.space().fromUnit(-0.5, 1.5))) {
      for (int id = 1; id < samples.blockCount(); id++) {
        for (int rank = 0; rank <= samples.rank(); rank++) {
          assertThat(isFinite(product(factoriser, id, rank, mu).data))
              .as("the factors of block %s at rank %s are finite", id, rank)
              .isTrue();
        }
      }
    }
  }

  @Test
  public void fitsTheSameTwiceAndRestoresWhatItSaved() {
    BlockCompressor.Factoriser factoriser = fit();
    Parameters mu = samples.unseenPoints(1).get(0);
    double[] expected = products(factoriser, mu);
    assertThat(products(fit(), mu)).as("a second fit").containsExactly(expected);
    byte[] saved = factoriser.save();
    if (saved.length > 0) {
      assertThat(products(restore(saved), mu)).as("after restore()").containsExactly(expected);
      assertSurvivesDamage(saved, this::restore);
    }
  }

  @Test
  public void servesSeveralThreads() throws Exception {
    BlockCompressor.Factoriser factoriser = fit();
    List<Parameters> points = samples.unseenPoints(8);
    assertThreadSafe(points.size(), i -> products(factoriser, points.get(i)));
  }

  private BlockCompressor.Factoriser fit() {
    return plugin()
        .fit(plugin().learns() ? samples : SyntheticSamples.of(0), settings(), Work.SERIAL);
  }

  private BlockCompressor.Factoriser restore(byte[] saved) {
    return plugin().restore(saved, samples, settings(), Work.SERIAL);
  }

  private double[] products(BlockCompressor.Factoriser factoriser, Parameters mu) {
    return IntStream.range(1, samples.blockCount())
        .mapToObj(id -> product(factoriser, id, samples.rank(), mu).data)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private DMatrixRMaj product(
      BlockCompressor.Factoriser factoriser, int id, int rank, Parameters mu) {
    Block block = samples.block(id, mu);
    BlockCompressor.Factors factors = factoriser.compress(block, rank, mu);
    assertThat(factors.left().numRows).as("the rows of left").isEqualTo(block.rows());
    assertThat(factors.right().numCols).as("the columns of right").isEqualTo(block.columns());
    assertThat(factors.left().numCols).as("the columns of left").isEqualTo(factors.right().numRows);
    DMatrixRMaj product = new DMatrixRMaj(block.rows(), block.columns());
    return factors.left().numCols == 0
        ? product
        : CommonOps_DDRM.mult(factors.left(), factors.right(), product);
  }
}
