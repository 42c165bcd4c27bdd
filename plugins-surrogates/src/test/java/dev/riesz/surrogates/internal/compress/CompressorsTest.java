package dev.riesz.surrogates.internal.compress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.api.testing.SyntheticBlock;
import dev.riesz.surrogates.internal.FunctionSamples;
import dev.riesz.surrogates.internal.dense.Svd;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;

class CompressorsTest {
  @Property(tries = 200, seed = "1", edgeCases = net.jqwik.api.EdgeCasesMode.NONE)
  void meetTheToleranceAtNearlyTheSmallestRank(
      @ForAll @IntRange(min = 1, max = 40) int rows,
      @ForAll @IntRange(min = 1, max = 40) int columns,
      @ForAll @IntRange(min = 4, max = 20) int tenthsOfADecade,
      @ForAll @IntRange(min = 0, max = 9) int firstDecade,
      @ForAll boolean svd) {
    double[] spectrum = new double[Math.min(rows, columns)];
    Arrays.setAll(spectrum, i -> 0.9 * Math.pow(10, -firstDecade - 0.1 * tenthsOfADecade * i));
    int smallest =
        (int) Arrays.stream(spectrum).filter(s -> s >= FunctionSamples.TOLERANCE).count();
    DMatrixRMaj core = RandomMatrices_DDRM.singular(rows, columns, new Random(rows), spectrum);
    SyntheticBlock block = new SyntheticBlock(0, core, true);

    BlockCompressor.Factors factors =
        (svd ? new SvdCompressor() : new PivotedCompressor())
            .fit(FunctionSamples.untrained(), Settings.none(), Work.SERIAL)
            .compress(block, smallest, Parameters.none());

    assertThat(factors.left().numCols)
        .isBetween(smallest - (svd ? 0 : 1), smallest + (svd ? 0 : 2));
    assertThat(block.decompositions()).isEqualTo(svd ? 1 : 0);
    if (factors.left().numCols > 0) {
      CommonOps_DDRM.multAdd(-1, factors.left(), factors.right(), core);
    }
    assertThat(Svd.largestValues(core, 1)[0])
        .isLessThan((svd ? 1 : 2.5) * FunctionSamples.TOLERANCE);
  }
}
