package dev.riesz.linalg.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.api.Work;
import dev.riesz.api.problem.Points;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.sparse.csc.RandomMatrices_DSCC;
import org.junit.jupiter.api.Test;

class ClusteringTest {
  @Property(tries = 60, seed = "1")
  void everyBisectorPartitionsWithinTheLargestSize(
      @ForAll @IntRange(min = 1, max = 120) int m,
      @ForAll @IntRange(min = 1, max = 120) int n,
      @ForAll @IntRange(min = 1, max = 40) int largest,
      @ForAll long seed) {
    Random random = new Random(seed);
    // Few distinct positions, so that many points coincide.
    Points rows = new Points(2, random.ints(2L * m, 0, 4).asDoubleStream().toArray());
    Points columns = new Points(2, random.ints(2L * n, 0, 4).asDoubleStream().toArray());
    SparseMatrix square = SparseMatrix.copyOf(RandomMatrices_DSCC.rectangle(m, m, m, random));
    SparseMatrix coupling = SparseMatrix.copyOf(RandomMatrices_DSCC.rectangle(m, n, n, random));
    for (Bisector bisector :
        List.of(
            Bisector.INDEX,
            new GeometricBisector(rows, columns),
            new GraphBisector(square, coupling))) {
      Clustering clustering = Clustering.of(m, n, bisector, 8, largest, Work.SERIAL);
      for (ClusterTree tree : List.of(clustering.rows(), clustering.columns())) {
        assertThat(ClusterTree.isValid(tree.order(), tree.bounds())).isTrue();
        assertThat(IntStream.range(0, 1 << tree.depth()).map(i -> tree.size(tree.depth(), i)))
            .allMatch(size -> size <= largest);
      }
    }
  }

  @Test
  void geometryCutsAGridIntoSquares() {
    double[] grid =
        IntStream.range(0, 512).mapToDouble(i -> i % 2 == 0 ? i / 32 : i / 2 % 16).toArray();
    Points points = new Points(2, grid);
    ClusterTree tree =
        Clustering.of(256, 256, new GeometricBisector(points, points), 16, 256, Work.SERIAL).rows();
    assertThat(tree.depth()).isEqualTo(4);
    for (int cluster = 0; cluster < 16; cluster++) {
      IntStream members = Arrays.stream(tree.order(), 16 * cluster, 16 * cluster + 16);
      assertThat(members.map(i -> i / 64 * 4 + i % 16 / 4).distinct()).hasSize(1);
    }
  }

  @Test
  void refusesWhatIsNoTree() {
    assertThat(ClusterTree.isValid(new int[] {0, 0}, new int[] {0, 2})).isFalse();
    assertThat(ClusterTree.isValid(new int[] {0, 1}, new int[] {0, 3, 2})).isFalse();
    assertThat(ClusterTree.isValid(new int[] {0, 1}, new int[] {0, 1, 1, 2})).isFalse();
    assertThat(ClusterTree.isValid(new int[] {0, 1}, new int[0])).isFalse();
  }
}
