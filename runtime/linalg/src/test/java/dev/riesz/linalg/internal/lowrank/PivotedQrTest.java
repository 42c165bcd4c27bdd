package dev.riesz.linalg.internal.lowrank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;

class PivotedQrTest {
  @Property(tries = 150, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void factorsAreOrthonormalAndTheRemainderIsTrue(
      @ForAll @IntRange(min = 1, max = 60) int m,
      @ForAll @IntRange(min = 1, max = 40) int n,
      @ForAll @IntRange(min = 0, max = 12) int tenthsOfADecade,
      @ForAll @IntRange(min = 2, max = 16) int digits,
      @ForAll long seed) {
    double[] values = new double[Math.min(m, n)];
    Arrays.setAll(values, i -> Math.pow(10, -0.1 * tenthsOfADecade * i));
    DMatrixRMaj a = RandomMatrices_DDRM.singular(n, m, new Random(seed), values);
    double tolerance = Math.pow(10, -digits);

    PivotedQr qr = PivotedQr.of(Slab.transposeOf(a.copy()), tolerance);

    DMatrixRMaj q = qr.q().toEjml();
    DMatrixRMaj gram = CommonOps_DDRM.multTransA(q, q, null);
    assertThat(MatrixFeatures_DDRM.isIdentity(gram, 1e-13)).isTrue();
    CommonOps_DDRM.multAddTransAB(-1, qr.r().toEjml(), q, a);
    double error = NormOps_DDRM.normF(a);
    assertThat(qr.converged()).isTrue();
    assertThat(error).isLessThan(1.01 * tolerance + 1e-13);
    assertThat(qr.remainder()).isCloseTo(error, within(0.01 * error + 1e-14));
    long needed = Arrays.stream(values).filter(value -> value > tolerance / 100).count();
    assertThat(qr.rank()).isLessThanOrEqualTo((int) needed + 1);
  }

  @Test
  void stopsAtTheLargestRankAndSaysSo() {
    PivotedQr qr = PivotedQr.of(Slab.random(30, 20, new SplittableRandom(1)), 1e-9, 5);
    assertThat(qr.rank()).isEqualTo(5);
    assertThat(qr.converged()).isFalse();
  }

  @Test
  void zeroHasRankZero() {
    assertThat(PivotedQr.of(new Slab(7, 3), 0).rank()).isZero();
    assertThat(PivotedQr.of(new Slab(7, 0), 0).rank()).isZero();
  }

  @Test
  void singularValuesComeSortedAndPadded() {
    DMatrixRMaj a = RandomMatrices_DDRM.singular(5, 3, new Random(1), 1, 3, 2);
    assertThat(Slab.transposeOf(a).singularValues(4))
        .containsExactly(new double[] {3, 2, 1, 0}, within(1e-13));
  }
}
