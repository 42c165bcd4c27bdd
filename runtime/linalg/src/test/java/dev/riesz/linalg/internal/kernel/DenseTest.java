package dev.riesz.linalg.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.riesz.linalg.internal.factor.Meshes;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DenseTest {
  @Property(tries = 80, seed = "1")
  void productsMatchTheirDefinition(
      @ForAll boolean transA,
      @ForAll boolean transB,
      @ForAll @IntRange(max = 150) int m,
      @ForAll @IntRange(max = 110) int n,
      @ForAll @IntRange(max = 300) int k,
      @ForAll @IntRange(max = 2) int beta) {
    int lda = (transA ? k : m) + 1;
    int ldb = (transB ? n : k) + 2;
    int ldc = m + 3;
    double[] a = Meshes.noise(1 + lda * (transA ? m : k), 1);
    double[] b = Meshes.noise(2 + ldb * (transB ? k : n), 2);
    double[] c = Meshes.noise(3 + ldc * n, 3);
    double[] expected = c.clone();
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < m; i++) {
        double sum = 0;
        for (int p = 0; p < k; p++) {
          sum +=
              a[1 + (transA ? p + i * lda : i + p * lda)]
                  * b[2 + (transB ? j + p * ldb : p + j * ldb)];
        }
        expected[3 + i + j * ldc] = 0.7 * sum + beta * c[3 + i + j * ldc];
      }
    }
    Dense.gemm(transA, transB, m, n, k, 0.7, a, 1, lda, b, 2, ldb, beta, c, 3, ldc);
    assertThat(c).containsExactly(expected, within(1e-11));
  }

  @Test
  void aLowerProductFillsTheWholeTriangleOfAMatrixWiderThanOneBlock() {
    int m = 450;
    int n = 431;
    int k = 3;
    double[] a = Meshes.noise(m * k, 1);
    double[] c = new double[m * n];
    double[] whole = new double[m * n];
    Dense.gemmLower(m, n, k, 2, a, 0, m, a, 0, m, c, 0, m);
    Dense.gemm(false, true, m, n, k, 2, a, 0, m, a, 0, m, 0, whole, 0, m);
    for (int j = 0; j < n; j++) {
      double[] expected = new double[m - j];
      for (int p = 0; p < k; p++) {
        Dense.axpy(m - j, 2 * a[j + p * m], a, j + p * m, expected, 0);
      }
      for (double[] actual : new double[][] {c, whole}) {
        assertThat(Arrays.copyOfRange(actual, j * m + j, j * m + m))
            .containsExactly(expected, within(1e-13));
      }
    }
  }

  @Property(tries = 60, seed = "2")
  void bothFormsOfTheLoopsGiveTheSameBits(
      @ForAll @IntRange(max = 45) int m, @ForAll @IntRange(max = 11) int n) throws Exception {
    Loops vector = Kernels.DOT.vectorForm();
    assumeTrue(Fused.IN_HARDWARE);
    assertThat(vector).isNotInstanceOf(ScalarLoops.class);
    assertThat(exercise(vector, m, n)).isEqualTo(exercise(new ScalarLoops(), m, n));
  }

  @Test
  void bothFormsOfTheTileGiveTheSameBits() throws Exception {
    Tile vector = Kernels.TILE.vectorForm();
    assumeTrue(Fused.IN_HARDWARE);
    assertThat(vector).isNotInstanceOf(ScalarTile.class);
    assertThat(exercise(vector)).isEqualTo(exercise(new ScalarTile()));
  }

  @Test
  void singlePrecisionMatricesActLikeTheirDoubles() {
    float[] single = new float[13 * 7];
    double[] wide = Meshes.noise(single.length, 4);
    for (int i = 0; i < single.length; i++) {
      single[i] = (float) wide[i];
      wide[i] = single[i];
    }
    double[] x = Meshes.noise(13, 5);
    double[] actual = new double[20];
    double[] expected = new double[20];
    Dense.gemv(13, 7, 2, single, 0, 13, x, 0, actual, 0);
    Dense.gemvTransposed(13, 7, 2, single, 0, 13, x, 0, actual, 13);
    Dense.gemm(false, false, 13, 1, 7, 2, wide, 0, 13, x, 0, 13, 0, expected, 0, 13);
    Dense.gemm(true, false, 7, 1, 13, 2, wide, 0, 13, x, 0, 13, 0, expected, 13, 7);
    assertThat(actual).isEqualTo(expected);
  }

  @Test
  void theNormSurvivesExtremeScales() {
    for (double scale : new double[] {1e-200, 1, 1e200}) {
      double[] x = new double[25];
      Arrays.fill(x, scale);
      assertThat(Dense.norm(x) / scale).isCloseTo(5, within(1e-14));
    }
    assertThat(Dense.norm(new double[3])).isZero();
    assertThat(Dense.norm(new double[] {1, Double.NaN})).isNaN();
  }

  private static double[] exercise(Loops loops, int m, int n) {
    double[] a = Meshes.noise(600, 6);
    float[] single = new float[a.length];
    for (int i = 0; i < a.length; i++) {
      single[i] = (float) a[i];
    }
    double[] x = Meshes.noise(50, 7);
    double[] y = Meshes.noise(300, 8);
    y[0] = loops.dot(m, a, 1, x, 2);

    loops.gemv(m & -Loops.STEP, n, 0.3, a, 1, 47, x, 2, y, 50);
    loops.gemv(m & -Loops.STEP, n, 0.3, single, 1, 47, x, 2, y, 100);
    loops.gemvTransposed(m & -Loops.SUM_STEP, n, 0.3, a, 1, 47, x, 2, y, 150);
    loops.gemvTransposed(m & -Loops.SUM_STEP, n, 0.3, single, 1, 47, x, 2, y, 200);
    return y;
  }

  private static double[] exercise(Tile tile) {
    double[] a = Meshes.noise(400, 9);
    double[] c = Meshes.noise(120, 10);
    for (int row = 0; row < Tile.MAX_HEIGHT; row += tile.height()) {
      tile.multiply(9, 0.3, a, row, 17, a, 200, c, row, 18);
    }
    return c;
  }
}
