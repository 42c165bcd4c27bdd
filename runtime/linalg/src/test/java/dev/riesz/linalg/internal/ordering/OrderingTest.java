package dev.riesz.linalg.internal.ordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.Work;
import dev.riesz.api.problem.Points;
import dev.riesz.linalg.internal.factor.Analysis;
import dev.riesz.linalg.internal.factor.Meshes;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderingTest {
  @Property(tries = 30, seed = "1")
  void anyGraphGetsAPermutationWhateverItsPoints(
      @ForAll @IntRange(max = 500) int n,
      @ForAll @IntRange(max = 12) int perColumn,
      @ForAll @IntRange(max = 3) int positions,
      @ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Graph.of(Meshes.random(n, perColumn, 1, random));
    Points points =
        positions == 0
            ? null
            : new Points(
                2, random.ints(2L * n, 0, positions * positions).asDoubleStream().toArray());
    int[] order = NestedDissection.order(graph, points, Work.SERIAL);
    Arrays.sort(order);
    assertThat(order).isEqualTo(IntStream.range(0, n).toArray());
  }

  @Property(tries = 30, seed = "2")
  void aSeparatorLeavesNoEdgeBetweenItsParts(
      @ForAll @IntRange(min = 2, max = 600) int n,
      @ForAll @IntRange(max = 3) int perColumn,
      @ForAll long seed) {
    Graph graph = Graph.of(Meshes.random(n, perColumn, 1, new Random(seed)));
    byte[] side = Separator.near(graph, GraphBisection.sides(graph, seed)).side();
    for (int v = 0; v < n; v++) {
      for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
        assertThat(side[v] + side[graph.neighbours()[p]]).isNotEqualTo(1);
      }
    }
  }

  @Property(tries = 30, seed = "3")
  void aBisectionIsBalancedAndStaysInItsRange(
      @ForAll @IntRange(min = 4, max = 400) int n,
      @ForAll @IntRange(max = 3) int perColumn,
      @ForAll long seed) {
    Graph graph = Graph.of(Meshes.random(n, perColumn, 1, new Random(seed)));
    int[] vertices = IntStream.range(0, n).toArray();
    int middle = GraphBisection.split(graph, vertices, 1, n - 1);
    assertThat(middle).isStrictlyBetween(1, n - 1).isCloseTo(n / 2, within(1 + n / 15));
    Arrays.sort(vertices, 1, n - 1);
    assertThat(vertices).isEqualTo(IntStream.range(0, n).toArray());
  }

  /** With an odd number of elements the median runs through their middles, not their borders. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theFirstSeparatorOfQuadraticsIsOneLineOfBorders(boolean geometric) {
    Graph graph = Graph.of(Meshes.gram(21, 2, 1));
    byte[] halves =
        geometric
            ? new CoordinateCut(graph, Meshes.testPoints(21, 2), graph.size())
                .sides(IntStream.range(0, graph.size()).toArray())
            : GraphBisection.sides(graph, 0);
    assertThat(Separator.near(graph, halves).members(Separator.BETWEEN))
        .hasSizeBetween(43, geometric ? 43 : 50);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void dissectionSavesMostOfTheWorkOfABand(boolean geometric) {
    SparseMatrix gram = Meshes.gram(40, 2, 1);
    Analysis band =
        Analysis.withOrder(gram, IntStream.range(0, gram.rows()).toArray(), Work.SERIAL);
    Analysis dissected =
        Analysis.of(gram, geometric ? Meshes.testPoints(40, 2) : null, Work.SERIAL);
    assertThat(dissected.flops()).isLessThan(band.flops() / 7);
  }

  @Test
  void aDenseRowComesLastAndCausesNoFill() {
    int n = 1000;
    DMatrixSparseCSC arrow = new DMatrixSparseCSC(n, n);
    for (int j = 0; j < n; j++) {
      arrow.set(7, j, 1);
    }
    Analysis analysis = Analysis.of(SparseMatrix.copyOf(arrow), null, Work.SERIAL);
    assertThat(analysis.order()[n - 1]).isEqualTo(7);
    assertThat(analysis.entries()).isLessThan(3L * n);
  }
}
