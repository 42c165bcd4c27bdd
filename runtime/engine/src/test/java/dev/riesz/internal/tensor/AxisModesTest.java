package dev.riesz.internal.tensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.internal.algebra.Vectors;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixSparseCSC;

class AxisModesTest {
  @Property(tries = 60, seed = "1")
  void transformsMatchTheirDefinitionWithAndWithoutSymmetry(
      @ForAll @IntRange(min = 2, max = 13) int n,
      @ForAll @IntRange(min = 1, max = 4) int outer,
      @ForAll @IntRange(min = 1, max = 4) int inner,
      @ForAll boolean mirrored) {
    double[][] q = basis(n, mirrored).vectors();
    AxisModes modes = AxisModes.of(q);
    assertThat(modes.usesSymmetry()).isEqualTo(mirrored);
    double[] x = Vectors.random(outer * n * inner, 3);
    double[] analysed = new double[x.length];
    double[] synthesised = new double[x.length];
    for (int at = 0; at < x.length; at++) {
      int i = at / inner % n;
      for (int j = 0; j < n; j++) {
        analysed[at] += q[i][j] * x[at + (j - i) * inner];
        synthesised[at] += q[j][i] * x[at + (j - i) * inner];
      }
    }
    double[] actual = Vectors.random(x.length, 4);
    modes.analyse(outer, inner, x, actual, new double[x.length]);
    assertThat(actual).containsExactly(analysed, within(1e-12));
    modes.synthesise(outer, inner, x, actual, new double[x.length]);
    assertThat(actual).containsExactly(synthesised, within(1e-12));
  }

  @Property(tries = 24, seed = "2")
  void theModesDiagonaliseBothMatrices(
      @ForAll @IntRange(min = 2, max = 13) int n, @ForAll boolean mirrored) {
    Eigenbasis basis = basis(n, mirrored);
    AxisModes modes = AxisModes.of(basis.vectors());
    double[] x = Vectors.random(n, 5);
    double[] product = new double[n];
    modes.project(mass(n), 1).synthesise(1, 1, x, product, new double[n]);
    assertThat(Dense.norm(product)).isLessThan(1e-12);
    modes.project(stiffness(n, mirrored), 0).synthesise(1, 1, x, product, new double[n]);
    for (int i = 0; i < n; i++) {
      assertThat(product[i]).isCloseTo(basis.values()[i] * x[i], within(1e-10));
    }
  }

  private static Eigenbasis basis(int n, boolean mirrored) {
    return Eigenbasis.of(stiffness(n, mirrored), mass(n)).orElseThrow();
  }

  /** Large penalties at both ends give two eigenvalues that agree to rounding. */
  private static SparseMatrix stiffness(int n, boolean mirrored) {
    return tridiagonal(n, 2, -1, 1000, mirrored ? 1000 : 0);
  }

  private static SparseMatrix mass(int n) {
    return tridiagonal(n, 4, 1, 0, 0);
  }

  private static SparseMatrix tridiagonal(
      int n, double diagonal, double beside, double atFirst, double atLast) {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(n, n, 3 * n);
    for (int i = 0; i < n; i++) {
      matrix.set(i, i, diagonal + (i == 0 ? atFirst : 0) + (i == n - 1 ? atLast : 0));
      if (i > 0) {
        matrix.set(i, i - 1, beside);
        matrix.set(i - 1, i, beside);
      }
    }
    return SparseMatrix.copyOf(matrix);
  }
}
