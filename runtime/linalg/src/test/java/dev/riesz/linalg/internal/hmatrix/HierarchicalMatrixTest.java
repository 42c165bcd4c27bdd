package dev.riesz.linalg.internal.hmatrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.Work;
import dev.riesz.api.problem.Points;
import dev.riesz.linalg.internal.cluster.Clustering;
import dev.riesz.linalg.internal.cluster.GeometricBisector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;

class HierarchicalMatrixTest {
  private static final Work THREE_PARTS =
      new Work() {
        @Override
        public int threads() {
          return 3;
        }
      };

  @Property(tries = 40, seed = "1")
  void productsEqualThoseOfTheDenseMatrix(
      @ForAll @IntRange(min = 1, max = 200) int m,
      @ForAll @IntRange(min = 1, max = 90) int n,
      @ForAll @IntRange(min = 1, max = 3) int count,
      @ForAll long seed) {
    check(m, n, 20, count, new Random(seed));
  }

  @Test
  void threadsShareALargeProduct() {
    assertThat(check(2000, 1200, 100, 2, new Random(1)).bytes()).isGreaterThan(3 << 20);
  }

  private static HierarchicalMatrix check(int m, int n, int largest, int count, Random random) {
    Points rows = new Points(1, random.doubles(m).toArray());
    Points columns = new Points(1, random.doubles(n).toArray());
    Clustering clustering =
        Clustering.of(
            m, n, new GeometricBisector(rows, columns), largest, 2 * largest, Work.SERIAL);
    DMatrixRMaj dense = new DMatrixRMaj(m, n);
    List<Chunk> chunks = new ArrayList<>();
    for (int i = 0; i < 1 << clustering.depth(); i++) {
      List<Leaf> leaves = new ArrayList<>();
      for (int j = 0; j < 1 << clustering.depth(); j++) {
        int rank = random.nextInt(3) == 0 ? Leaf.DENSE : random.nextInt(18);
        leaves.add(
            new Leaf(clustering.extent(clustering.depth(), i, j), rank, random.nextBoolean()));
      }
      chunks.add(fill(leaves, clustering, dense, random));
    }
    HierarchicalMatrix matrix = new HierarchicalMatrix(clustering, chunks, 0.5);

    DMatrixRMaj x = RandomMatrices_DDRM.rectangle(count, n, random);
    DMatrixRMaj y = RandomMatrices_DDRM.rectangle(count, m, random);
    matrix.multiply(count, x.data, y.data, THREE_PARTS);
    assertThat(y.data)
        .containsExactly(CommonOps_DDRM.multTransB(0.5, x, dense, null).data, within(1e-10));
    matrix.multiplyTransposed(count, y.data, x.data, THREE_PARTS);
    assertThat(x.data).containsExactly(CommonOps_DDRM.mult(0.5, y, dense, null).data, within(1e-7));
    return matrix;
  }

  /** The entries are exact in 32 bits, so that only arithmetic in 64 bits passes. */
  private static Chunk fill(
      List<Leaf> leaves, Clustering clustering, DMatrixRMaj dense, Random random) {
    Chunk chunk = new Chunk(leaves);
    for (int at = 0; at < leaves.size(); at++) {
      Leaf leaf = leaves.get(at);
      double[] values = random.doubles(leaf.entries(), -1, 1).map(value -> (float) value).toArray();
      int m = leaf.extent().rows();
      chunk.putFirst(at, values);
      if (leaf.rank() > 0) {
        chunk.putSecond(at, Arrays.copyOfRange(values, m * leaf.rank(), values.length));
      }
      int n = leaf.extent().columns();
      for (int i = 0; i < m; i++) {
        for (int j = 0; j < n; j++) {
          double entry = leaf.rank() == Leaf.DENSE ? values[j * m + i] : 0;
          for (int k = 0; k < leaf.rank(); k++) {
            entry += values[k * m + i] * values[m * leaf.rank() + k * n + j];
          }
          dense.set(
              clustering.rows().order()[leaf.extent().row() + i],
              clustering.columns().order()[leaf.extent().column() + j],
              entry);
        }
      }
    }
    return chunk;
  }
}
