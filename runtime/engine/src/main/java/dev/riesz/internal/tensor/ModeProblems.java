package dev.riesz.internal.tensor;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.api.problem.TensorAxis;
import dev.riesz.internal.algebra.AffineMatrix;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.kernel.Pool;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A separable problem as one banded saddle-point system for each mode. Solving them all applies a
 * left inverse X of B.
 */
public final class ModeProblems {
  private final ModeTransform trial;
  private final ModeTransform test;
  private final Consumer<double[][]> gramProduct;
  private final List<Part> gramParts = new ArrayList<>();
  private final List<List<Part>> termParts = new ArrayList<>();
  private final int[] testPlace;
  private final int[] trialPlace;
  private final int[] profile;
  private final Pool<double[][]> scratch;

  /** A 1D matrix, and its weight in each mode's system. */
  private record Part(SparseMatrix matrix, double[] weights) {}

  /**
   * The operators at one μ.
   *
   * @param left X
   * @param normal X G Xᵀ, which approximates the inverse of BᵀG⁻¹B. It takes G itself, since only
   *     the part of G that is diagonal in the modes would cost ten times the iterations.
   */
  public record Inverses(LinearOperator left, LinearOperator normal) {}

  /** The problems by mode, if all directions but one separate. */
  public static Optional<ModeProblems> of(
      SparseMatrix gram, List<SparseMatrix> terms, List<TensorAxis> axes, Work work) {
    List<SparseMatrix> testMasses =
        axes.stream().map(axis -> SparseMatrix.copyOf(axis.testMass())).toList();
    List<SparseMatrix> trialMasses =
        axes.stream().map(axis -> SparseMatrix.copyOf(axis.trialMass())).toList();
    if (axes.size() < 2
        || !Slices.span(testMasses, gram.rows())
        || !Slices.span(trialMasses, terms.get(0).columns())) {
      return Optional.empty();
    }
    // The axis that is best left banded is tried last, and only if another fails.
    int kept = FastDiagonalisation.hardestAxis(testMasses);
    Map<Integer, Eigenbasis> bases = new TreeMap<>();
    for (int step = 1; step <= axes.size() && bases.size() < axes.size() - 1; step++) {
      work.checkCancelled();
      int axis = (kept + step) % axes.size();
      SeparableDirections.along(axis, terms, axes).ifPresent(basis -> bases.put(axis, basis));
    }
    return bases.size() < axes.size() - 1
        ? Optional.empty()
        : Optional.of(new ModeProblems(gram, terms, axes, testMasses, bases));
  }

  private ModeProblems(
      SparseMatrix gram,
      List<SparseMatrix> terms,
      List<TensorAxis> axes,
      List<SparseMatrix> testMasses,
      Map<Integer, Eigenbasis> bases) {
    int kept =
        IntStream.range(0, axes.size())
            .filter(d -> !bases.containsKey(d))
            .findFirst()
            .orElseThrow();
    int[] trialShape = axes.stream().mapToInt(axis -> axis.trialMass().numRows).toArray();
    int[] testShape = axes.stream().mapToInt(axis -> axis.testMass().numRows).toArray();
    double[][][] trialModes = new double[axes.size()][1][trialShape[kept]];
    double[][][] testModes = new double[axes.size()][1][testShape[kept]];
    double[][] trialValues = new double[axes.size()][1];
    double[][] testValues = new double[axes.size()][1];
    double[][] anchors = Slices.anchors(testMasses);
    bases.forEach(
        (d, basis) -> {
          SparseMatrix embedding = SparseMatrix.copyOf(axes.get(d).embedding().orElseThrow());
          SparseMatrix stiffness = Slices.along(gram, d, anchors, anchors);
          trialModes[d] = basis.vectors();
          trialValues[d] = basis.values();
          testModes[d] = new double[trialShape[d]][testShape[d]];
          testValues[d] = new double[trialShape[d]];
          for (int i = 0; i < trialShape[d]; i++) {
            embedding.multiply(trialModes[d][i], testModes[d][i]);
            testValues[d][i] = Slices.quadraticForm(stiffness, testModes[d][i]);
          }
        });
    trial = new ModeTransform(trialShape, kept, trialModes);
    test = new ModeTransform(testShape, kept, testModes);
    gramProduct = ModeGram.of(gram, testMasses, kept, testModes, test);
    gramParts.addAll(parts(gram, kept, testModes, testModes, testValues));
    terms.forEach(term -> termParts.add(parts(term, kept, testModes, trialModes, trialValues)));
    List<SparseMatrix> couplings =
        termParts.stream().flatMap(List::stream).map(Part::matrix).toList();
    testPlace = new int[testShape[kept]];
    trialPlace = new int[trialShape[kept]];
    interleave(new AffineMatrix(couplings).pattern(), testPlace, trialPlace);
    profile = IntStream.range(0, testPlace.length + trialPlace.length).toArray();
    for (Part part : gramParts) {
      BandedFamily.widen(profile, part.matrix(), testPlace, testPlace);
    }
    for (SparseMatrix coupling : couplings) {
      BandedFamily.widen(profile, coupling.transpose(), trialPlace, testPlace);
    }
    scratch = new Pool<>(() -> new double[profile.length][trial.modes()]);
  }

  /** Factors every mode's system. */
  public Inverses at(double[] thetas) {
    BandedFamily systems = new BandedFamily(profile, trial.modes());
    gramParts.forEach(part -> systems.add(part.matrix(), testPlace, testPlace, part.weights()));
    for (int k = 0; k < thetas.length; k++) {
      for (Part part : termParts.get(k)) {
        systems.add(
            part.matrix().transpose(),
            trialPlace,
            testPlace,
            Vectors.scaled(part.weights(), thetas[k]));
      }
    }
    systems.factor();
    return new Inverses(
        (f, x) -> solve(systems, rows -> test.analyse(f, select(rows, testPlace)), x),
        (x, y) ->
            solve(
                systems,
                rows -> {
                  trial.analyse(x, select(rows, trialPlace));
                  systems.solve(rows);
                  gramProduct.accept(select(rows, testPlace));
                  clear(select(rows, trialPlace));
                },
                y));
  }

  private void solve(BandedFamily systems, Consumer<double[][]> load, double[] x) {
    double[][] rows = scratch.take();
    clear(rows);
    load.accept(rows);
    systems.solve(rows);
    trial.synthesise(select(rows, trialPlace), x);
    scratch.give(rows);
  }

  private static void clear(double[][] rows) {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
  }

  private static double[][] select(double[][] rows, int[] places) {
    return Arrays.stream(places).mapToObj(place -> rows[place]).toArray(double[][]::new);
  }

  /** A mode's matrix is linear in its eigenvalues, so slices at the extreme modes give them all. */
  private static List<Part> parts(
      SparseMatrix matrix,
      int kept,
      double[][][] rowModes,
      double[][][] columnModes,
      double[][] values) {
    int[] counts = Arrays.stream(values).mapToInt(axis -> axis.length).toArray();
    int[] lowest = Arrays.stream(values).mapToInt(axis -> extreme(axis, 1)).toArray();
    double[] rest = ModeTransform.spread(new double[] {1}, kept, kept, counts);
    List<Part> parts = new ArrayList<>();
    parts.add(
        new Part(
            Slices.along(matrix, kept, pick(rowModes, lowest), pick(columnModes, lowest)), rest));
    for (int d = 0; d < counts.length; d++) {
      int[] corner = lowest.clone();
      corner[d] = extreme(values[d], -1);
      double low = values[d][lowest[d]];
      double range = values[d][corner[d]] - low;
      if (range > 0) {
        double[] weights =
            ModeTransform.spread(
                Arrays.stream(values[d]).map(value -> (value - low) / range).toArray(),
                d,
                kept,
                counts);
        parts.add(
            new Part(
                Slices.along(matrix, kept, pick(rowModes, corner), pick(columnModes, corner)),
                weights));
        Dense.axpy(-1, weights, rest);
      }
    }
    return parts;
  }

  private static int extreme(double[] values, int sign) {
    return IntStream.range(0, values.length)
        .boxed()
        .min(Comparator.comparingDouble(i -> sign * values[i]))
        .orElseThrow();
  }

  private static double[][] pick(double[][][] modes, int[] which) {
    return IntStream.range(0, modes.length)
        .mapToObj(d -> modes[d][which[d]])
        .toArray(double[][]::new);
  }

  /** Puts each trial unknown after all test unknowns that it touches, so that no pivot vanishes. */
  private static void interleave(SparseMatrix coupling, int[] testPlace, int[] trialPlace) {
    int placed = 0;
    int row = 0;
    for (int j = 0; j < trialPlace.length; j++) {
      int end = coupling.start()[j + 1];
      while (end > coupling.start()[j] && row <= coupling.index()[end - 1]) {
        testPlace[row++] = placed++;
      }
      trialPlace[j] = placed++;
    }
    while (row < testPlace.length) {
      testPlace[row++] = placed++;
    }
  }
}
