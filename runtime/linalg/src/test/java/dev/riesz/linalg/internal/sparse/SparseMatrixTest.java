package dev.riesz.linalg.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.linalg.internal.factor.Meshes;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;

class SparseMatrixTest {
  @Property(tries = 25, seed = "1")
  void productsMatchTheirDefinitions(
      @ForAll @IntRange(min = 1, max = 30) int n,
      @ForAll @IntRange(max = 20) int perColumn,
      @ForAll long seed) {
    Random random = new Random(seed);
    SparseMatrix a = Meshes.random(n, perColumn, 2, random);
    SparseMatrix b = Meshes.random(n, 2, 3, random);
    double[] x = Meshes.noise(n, seed);
    double[] direct = Meshes.noise(n, 1);
    double[] transposed = Meshes.noise(n, 2);
    a.multiply(x, direct);
    a.multiplyTransposed(x, transposed);
    SparseMatrix product = a.transpose().times(b);
    for (int i = 0; i < n; i++) {
      assertThat(direct[i]).isCloseTo(sum(n, i, (row, k) -> a.get(row, k) * x[k]), within(1e-12));
      assertThat(transposed[i])
          .isCloseTo(sum(n, i, (row, k) -> a.get(k, row) * x[k]), within(1e-12));
      int j = random.nextInt(n);
      assertThat(product.get(i, j))
          .isCloseTo(sum(n, i, (row, k) -> a.get(k, row) * b.get(k, j)), within(1e-12));
    }
  }

  @Test
  void aCopySortsItsRowsAndAddsRepeatedOnes() {
    DMatrixSparseCSC raw = new DMatrixSparseCSC(3, 1, 3);
    raw.col_idx = new int[] {0, 3};
    raw.nz_rows = new int[] {2, 0, 2};
    raw.nz_values = new double[] {1, 5, 3};
    SparseMatrix copy = SparseMatrix.copyOf(raw);
    assertThat(copy.index()).containsExactly(0, 2);
    assertThat(copy.values()).containsExactly(5, 4);
  }

  private static double sum(
      int n, int row, java.util.function.ToDoubleBiFunction<Integer, Integer> term) {
    return IntStream.range(0, n).mapToDouble(k -> term.applyAsDouble(row, k)).sum();
  }
}
