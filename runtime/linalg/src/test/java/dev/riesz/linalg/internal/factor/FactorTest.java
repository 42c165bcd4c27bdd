package dev.riesz.linalg.internal.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Points;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.ordering.Graph;
import dev.riesz.linalg.internal.ordering.NestedDissection;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorTest {
  private static final Work THREADS =
      new Work() {
        @Override
        public int threads() {
          return 3;
        }

        @Override
        public void parallel(int count, IntConsumer task) {
          IntStream.range(0, count).parallel().forEach(task);
        }
      };

  @ParameterizedTest
  @CsvSource({"1,1,true", "200,1,false", "24,2,true", "24,2,false", "6,3,true", "5,3,false"})
  void choleskyRecoversAKnownSolution(int elements, int dimension, boolean points) {
    SparseMatrix gram = Meshes.gram(elements, dimension, 0.01);
    Analysis analysis =
        Analysis.of(gram, points ? Meshes.testPoints(elements, dimension) : null, Work.SERIAL);
    assertRecovers(gram, Cholesky.of(analysis, gram, Work.SERIAL), 1e-10);
  }

  @Property(tries = 40, seed = "1")
  void luSolvesRandomSystemsAndTheirTransposes(
      @ForAll @IntRange(min = 1, max = 260) int n,
      @ForAll @IntRange(max = 5) int perColumn,
      @ForAll long seed) {
    SparseMatrix matrix = Meshes.random(n, perColumn, 0.37, new Random(seed));
    Lu lu = Lu.of(LuStructure.of(matrix, null, Work.SERIAL), matrix, Work.SERIAL);
    assertRecovers(matrix, lu, 1e-6);
    assertRecovers(matrix.transpose(), lu::solveTransposed, 1e-6);
  }

  @Property(tries = 20, seed = "2")
  void choleskySolvesRandomNormalEquations(
      @ForAll @IntRange(min = 1, max = 400) int n,
      @ForAll @IntRange(max = 2) int perColumn,
      @ForAll long seed) {
    SparseMatrix root = Meshes.random(n, perColumn, 4, new Random(seed));
    SparseMatrix matrix = root.transpose().times(root);
    Cholesky factor = Cholesky.of(Analysis.of(matrix, null, Work.SERIAL), matrix, Work.SERIAL);
    assertRecovers(matrix, factor, 1e-9);
    assertBlockAgrees(factor, 1 + n % 40, new Random(seed));
  }

  @Test
  void luExchangesRowsAroundAZeroDiagonal() {
    SparseMatrix matrix = Meshes.random(60, 200, 0, new Random(3));
    Lu lu = Lu.of(LuStructure.of(matrix, null, Work.SERIAL), matrix, Work.SERIAL);
    assertThat(lu.rankDeficiency()).isZero();
    assertRecovers(matrix, lu, 1e-10);
  }

  @Test
  void aSingularMatrixShowsItsRank() {
    SparseMatrix matrix =
        new SparseMatrix(
            2, 2, new int[] {0, 2, 4}, new int[] {0, 1, 0, 1}, new double[] {1, 2, 2, 4});
    Lu lu = Lu.of(LuStructure.of(matrix, null, Work.SERIAL), matrix, Work.SERIAL);
    assertThat(lu.rankDeficiency()).isOne();
  }

  @ParameterizedTest
  @CsvSource({"3,1,0", "500,1,0", "7,2,0", "40,2,0", "4,3,0", "10,2,-0.1", "4,2,NaN"})
  void choleskyRefusesWhatIsNotPositiveDefinite(int elements, int dimension, double mass) {
    SparseMatrix gram = Meshes.gram(elements, dimension, mass);
    Analysis analysis = Analysis.of(gram, Meshes.testPoints(elements, dimension), Work.SERIAL);
    assertThatThrownBy(() -> Cholesky.of(analysis, gram, Work.SERIAL))
        .isInstanceOf(BreakdownException.class);
  }

  @ParameterizedTest
  @CsvSource({"50,1,true", "16,2,true", "16,2,false", "4,3,true"})
  void theSaddlePointSolvesTheNormalEquations(int elements, int dimension, boolean points) {
    SparseMatrix gram = Meshes.gram(elements, dimension, 0.01);
    SparseMatrix b = Meshes.transport(elements, dimension);
    SaddlePoint saddle =
        SaddlePoint.analyse(
            gram,
            b,
            Meshes.testPoints(elements, dimension),
            points ? Meshes.trialPoints(elements, dimension) : null,
            Work.SERIAL);
    SaddleFactor factor = saddle.factor(b, Work.SERIAL);
    assertThat(factor.perturbations()).isZero();
    double[] expected = Meshes.noise(b.columns(), 4);
    double[] load = new double[b.rows()];
    b.multiply(expected, load);
    double[] r = new double[b.rows()];
    double[] x = new double[b.columns()];
    factor.solve(load, r, x);
    assertThat(x).containsExactly(expected, within(1e-7));
    assertThat(r).containsExactly(new double[b.rows()], within(1e-7));

    Cholesky.of(Analysis.of(gram, null, Work.SERIAL), gram, Work.SERIAL).solve(load, load);
    b.multiplyTransposed(load, x);
    factor.apply(x, x);
    assertThat(x).containsExactly(expected, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"32,2", "6,3"})
  void theOrderOfTheGramMatrixServesTheSaddlePoint(int elements, int dimension) {
    SparseMatrix gram = Meshes.gram(elements, dimension, 0.01);
    SparseMatrix b = Meshes.transport(elements, dimension);
    Analysis ofGram = Analysis.of(gram, Meshes.testPoints(elements, dimension), Work.SERIAL);
    Graph graph = Graph.of(SaddleEntries.assemble(gram, b));
    int[] placed = ColumnPlacement.order(ofGram, b);
    assertThat(placed).doesNotHaveDuplicates().hasSize(graph.size());
    int[] searched = NestedDissection.order(graph, null, Work.SERIAL);
    assertThat(Analysis.withOrder(graph, placed, Work.SERIAL).flops())
        .isLessThan(1.2 * Analysis.withOrder(graph, searched, Work.SERIAL).flops());
  }

  @Test
  void aDiagonalGramMatrixStillGivesASparseSaddlePointFactor() {
    SparseMatrix b = Meshes.transport(40, 2);
    SaddlePoint saddle =
        SaddlePoint.analyse(SparseMatrix.identity(b.rows()), b, null, null, Work.SERIAL);
    assertThat(saddle.analysis().entries()).isLessThan((long) b.columns() * b.columns() / 3);
  }

  @Test
  void anAnalysisServesAnotherGramMatrixOfItsPattern() {
    SparseMatrix b = Meshes.transport(8, 2);
    SparseMatrix other = Meshes.gram(8, 2, 100);
    SaddlePoint first = SaddlePoint.analyse(Meshes.gram(8, 2, 0.01), b, null, null, Work.SERIAL);
    double[] load = Meshes.noise(b.rows(), 3);
    double[] r = new double[b.rows()];
    double[] x = new double[b.columns()];
    first.factor(b, Work.SERIAL).solve(load, r, x);
    first.withGram(other).factor(b, Work.SERIAL).solve(load, r, x);
    double[] sum = new double[b.rows()];
    double[] image = new double[b.rows()];
    other.multiply(r, sum);
    b.multiply(x, image);
    Arrays.setAll(sum, i -> sum[i] + image[i]);
    assertThat(sum).containsExactly(load, within(1e-8));
  }

  @Test
  void aSaddlePointThatIsUnstableInTheQuickOrderIsFactoredInTheSafeOne() {
    SparseMatrix gram = Meshes.gram(60, 1, 0.01);
    SparseMatrix pattern = Meshes.transport(60, 1);
    // Each column keeps one entry of any size, so those that leave before that row have no pivot.
    int n = 55;
    double[] values = new double[pattern.entries()];
    Arrays.fill(values, 1e-12);
    for (int j = 0; j < n; j++) {
      values[pattern.start()[j + 1] - 1] = 1;
    }
    SparseMatrix b = new SparseMatrix(pattern.rows(), n, pattern.start(), pattern.index(), values);
    SaddlePoint saddle = SaddlePoint.analyse(gram, b, null, null, Work.SERIAL);
    SaddleFactor factor = saddle.factor(b, Work.SERIAL);
    assertThat(factor.bytes()).isNotEqualTo(8 * saddle.analysis().entries());
    assertThat(factor.perturbations()).isZero();
    double[] expected = Meshes.noise(n, 7);
    double[] load = new double[b.rows()];
    b.multiply(expected, load);
    double[] x = new double[n];
    factor.solve(load, new double[b.rows()], x);
    assertThat(x).containsExactly(expected, within(1e-9));
  }

  @Test
  void threadsAndASavedOrderChangeNoBit() {
    SparseMatrix gram = Meshes.gram(10, 3, 0.01);
    Points points = Meshes.testPoints(10, 3);
    Analysis serial = Analysis.of(gram, points, Work.SERIAL);
    assertThat(Analysis.of(gram, points, THREADS).order()).isEqualTo(serial.order());
    Analysis again = Analysis.withOrder(gram, serial.order(), Work.SERIAL);
    Cholesky cholesky = Cholesky.of(again, gram, THREADS);
    assertThat(Arrays.mismatch(cholesky.values(), Cholesky.of(serial, gram, Work.SERIAL).values()))
        .isEqualTo(-1);
    assertRecovers(gram, cholesky, 1e-9);
    Lu lu = Lu.of(LuStructure.keepingRows(again), gram, THREADS);
    assertRecovers(gram, lu, 1e-9);
  }

  @Test
  void aPrunedSolveSkipsMostOfTheFactor() {
    SparseMatrix gram = Meshes.gram(32, 2, 0.01);
    Analysis analysis = Analysis.of(gram, Meshes.testPoints(32, 2), Work.SERIAL);
    PrunedSolver corner =
        Cholesky.of(analysis, gram, Work.SERIAL).pruned(new int[] {0, 1}, new int[] {4000});
    assertThat(corner.flops()).isPositive().isLessThan(0.15 * 4 * analysis.entries());
  }

  @Test
  void anEntryOutsideThePatternIsRefused() {
    SparseMatrix gram = Meshes.gram(4, 2, 1);
    Analysis diagonal = Analysis.of(SparseMatrix.identity(gram.rows()), null, Work.SERIAL);
    assertThatThrownBy(() -> Cholesky.of(diagonal, gram, Work.SERIAL))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aFactorisationStopsWhenCancelled() {
    SparseMatrix gram = Meshes.gram(16, 2, 1);
    Analysis analysis = Analysis.of(gram, null, Work.SERIAL);
    AtomicInteger checks = new AtomicInteger();
    Work impatient =
        new Work() {
          @Override
          public void checkCancelled() {
            if (checks.incrementAndGet() > 20) {
              throw new CancellationException();
            }
          }
        };
    assertThatThrownBy(() -> Cholesky.of(analysis, gram, impatient))
        .isInstanceOf(CancellationException.class);
  }

  private static void assertRecovers(SparseMatrix matrix, LinearOperator inverse, double error) {
    double[] expected = Meshes.noise(matrix.rows(), 5);
    double[] x = new double[expected.length];
    matrix.multiply(expected, x);
    inverse.apply(x, x);
    assertThat(x).containsExactly(expected, within(error));
  }

  /** Compares the blocked and the pruned solve with one solve for each column. */
  private static void assertBlockAgrees(Factor factor, int count, Random random) {
    int n = factor.analysis().size();
    int[] support = random.ints(3, 0, n).distinct().toArray();
    int[] wanted = random.ints(4, 0, n).toArray();
    double[] b = Meshes.noise(support.length * count, 6);
    double[] full = new double[n * count];
    for (int i = 0; i < b.length; i++) {
      full[i / support.length * n + support[i % support.length]] = b[i];
    }
    double[] all = new double[full.length];
    factor.solve(count, full, all);
    double[] some = new double[wanted.length * count];
    factor.pruned(support, wanted).solve(count, b, some);
    for (int c = 0; c < count; c++) {
      double[] column = Arrays.copyOfRange(full, c * n, (c + 1) * n);
      factor.solve(column, column);
      double error = 1e-9 * Dense.norm(column);
      assertThat(Arrays.copyOfRange(all, c * n, (c + 1) * n))
          .containsExactly(column, within(error));
      for (int i = 0; i < wanted.length; i++) {
        assertThat(some[c * wanted.length + i]).isCloseTo(column[wanted[i]], within(error));
      }
    }
  }
}
