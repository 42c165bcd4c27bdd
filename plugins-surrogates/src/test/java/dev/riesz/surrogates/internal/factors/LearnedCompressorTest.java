package dev.riesz.surrogates.internal.factors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.api.testing.SyntheticBlock;
import dev.riesz.surrogates.internal.FunctionSamples;
import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.SpecializedOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearnedCompressorTest {
  private static final DMatrixRMaj U = RandomMatrices_DDRM.orthogonal(7, 4, new Random(1));
  private static final DMatrixRMaj V = RandomMatrices_DDRM.orthogonal(5, 4, new Random(2));

  /** A block that only grows; values that cross; equal values; and one too rough to learn. */
  private static DMatrixRMaj core(int block, double[] unit) {
    double t = Arrays.stream(unit).average().orElse(0.3);
    double[] values =
        switch (block) {
          case 0 -> new double[] {1 + t, 1e-3 * (1 + t), 1e-9 * (1 + t), 0};
          case 1 -> new double[] {1 + t, 1.9 - t, 1e-4, 1e-9};
          case 2 -> new double[] {1 + t, 1 + t, 0.1, 0};
          default -> new double[] {1, 0.5 + 0.1 * Math.sin(200 * t), 0, 0};
        };
    DMatrixRMaj left = CommonOps_DDRM.mult(U, CommonOps_DDRM.diag(values), null);
    double angle = block == 0 ? 0 : t;
    for (int k = 0; k < 4; k++) {
      double a = left.get(0, k);
      double b = left.get(1, k);
      left.set(0, k, a * Math.cos(angle) - b * Math.sin(angle));
      left.set(1, k, a * Math.sin(angle) + b * Math.cos(angle));
    }
    return CommonOps_DDRM.multTransB(left, V, null);
  }

  private static int check(
      BlockCompressor.Factoriser fit, FunctionSamples samples, int id, Parameters mu) {
    SyntheticBlock block = samples.block(id, mu);
    BlockCompressor.Factors factors = fit.compress(block, 3, mu);
    DMatrixRMaj product = CommonOps_DDRM.mult(factors.left(), factors.right(), null);
    assertThat(SpecializedOps_DDRM.diffNormF(product, block.core().orElseThrow()))
        .isLessThan(samples.tolerance());
    assertThat(block.decompositions()).isZero();
    return factors.left().numCols;
  }

  @Test
  void followsFlipsCrossingsAndEqualValuesAndDeclinesTheRest() {
    FunctionSamples samples = new FunctionSamples(1, 12, 4, LearnedCompressorTest::core);
    LearnedCompressor compressor = new LearnedCompressor();
    byte[] saved = compressor.fit(samples, Settings.none(), Work.SERIAL).save();
    BlockCompressor.Factoriser fit =
        compressor.restore(saved, samples, Settings.none(), Work.SERIAL);
    for (double t = 0.013; t < 1; t += 0.1) {
      Parameters mu = samples.space().fromUnit(t);
      assertThat(check(fit, samples, 0, mu)).isEqualTo(2);
      assertThat(check(fit, samples, 1, mu)).isEqualTo(3);
      assertThat(check(fit, samples, 2, mu)).isEqualTo(3);
      assertThat(fit.compress(samples.block(3, mu), 2, mu).left().numCols).isZero();
    }
    for (int length = 1; length < saved.length; length += 1 + length / 3) {
      byte[] cut = Arrays.copyOf(saved, length);
      assertThatThrownBy(() -> compressor.restore(cut, samples, Settings.none(), Work.SERIAL))
          .isInstanceOf(BadInputException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 3})
  void servesAGrowingBlockWithAnyNumberOfParameters(int dimension) {
    FunctionSamples samples =
        new FunctionSamples(dimension, 1 + 10 * dimension, 4, LearnedCompressorTest::core);
    BlockCompressor.Factoriser fit =
        new LearnedCompressor().fit(samples, Settings.none(), Work.SERIAL);
    assertThat(check(fit, samples, 0, samples.space().fromUnit(0.2, 0.9, 0.4))).isEqualTo(2);
  }

  @Test
  void polynomialsComeOnceEachInOrderOfDegree() {
    assertThat(new Polynomials(2, 6).at(new double[] {2, 5})).containsExactly(1, 2, 5, 7, 10, 49);
  }
}
