package dev.riesz.internal.tensor;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.api.problem.TensorAxis;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.kernel.Pool;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Inverts G = K ⊗ M + M ⊗ K (and likewise in 3D). All directions but one are diagonalised, and that
 * one stays banded, which halves the dense products and tolerates any grading along it.
 */
public final class FastDiagonalisation implements LinearOperator {
  private final ModeTransform transform;
  private final BandedFamily factors;
  private final Pool<double[][]> scratch;

  private FastDiagonalisation(ModeTransform transform, BandedFamily factors, int length) {
    this.transform = transform;
    this.factors = factors;
    scratch = new Pool<>(() -> new double[length][transform.modes()]);
  }

  /** The inverse that G would have if it had that form. The caller checks that it does. */
  public static Optional<LinearOperator> of(SparseMatrix gram, List<TensorAxis> axes, Work work) {
    List<SparseMatrix> masses =
        axes.stream().map(axis -> SparseMatrix.copyOf(axis.testMass())).toList();
    if (axes.size() < 2 || !Slices.span(masses, gram.rows())) {
      return Optional.empty();
    }
    int[] shape = masses.stream().mapToInt(SparseMatrix::rows).toArray();
    int kept = hardestAxis(masses);
    double[][] anchors = Slices.anchors(masses);
    SparseMatrix stiffness = Slices.along(gram, kept, anchors, anchors);
    // Reducing G to one direction gives that direction's K plus a multiple of its M, from the K of
    // the other directions. Summed over the directions, this multiple must count only once.
    double overlap = Slices.quadraticForm(stiffness, anchors[kept]);
    double[] shifts = new double[gram.rows() / shape[kept]];
    double[][][] vectors = new double[shape.length][0][];
    for (int d = 0; d < shape.length; d++) {
      if (d != kept) {
        work.checkCancelled();
        Optional<Eigenbasis> basis =
            shape[d] > Eigenbasis.LARGEST
                ? Optional.empty()
                : Eigenbasis.of(Slices.along(gram, d, anchors, anchors), masses.get(d));
        if (basis.isEmpty()) {
          return Optional.empty();
        }
        vectors[d] = basis.get().vectors();
        double[] own = Arrays.stream(basis.get().values()).map(value -> value - overlap).toArray();
        Dense.axpy(1, ModeTransform.spread(own, d, kept, shape), shifts);
      }
    }
    return factor(stiffness, masses.get(kept), shifts)
        .map(
            factors ->
                new FastDiagonalisation(
                    new ModeTransform(shape, kept, vectors), factors, shape[kept]));
  }

  @Override
  public void apply(double[] x, double[] y) {
    double[][] rows = scratch.take();
    transform.analyse(x, rows);
    factors.solve(rows);
    transform.synthesise(rows, y);
    scratch.give(rows);
  }

  /** The first of the axes that are most graded, or else longest. */
  static int hardestAxis(List<SparseMatrix> masses) {
    int hardest = 0;
    double most = 0;
    for (int d = 0; d < masses.size(); d++) {
      SparseMatrix mass = masses.get(d);
      DoubleSummaryStatistics diagonal =
          IntStream.range(0, mass.rows()).mapToDouble(i -> mass.get(i, i)).summaryStatistics();
      double hardness = mass.rows() * diagonal.getMax() / diagonal.getMin();
      if (hardness > 1.1 * most) {
        most = hardness;
        hardest = d;
      }
    }
    return hardest;
  }

  private static Optional<BandedFamily> factor(
      SparseMatrix stiffness, SparseMatrix mass, double[] shifts) {
    int[] place = IntStream.range(0, mass.rows()).toArray();
    int[] first = place.clone();
    BandedFamily.widen(first, stiffness, place, place);
    BandedFamily.widen(first, mass, place, place);
    BandedFamily family = new BandedFamily(first, shifts.length);
    double[] ones = new double[shifts.length];
    Arrays.fill(ones, 1);
    family.add(stiffness, place, place, ones);
    family.add(mass, place, place, shifts);
    return family.factor() == 0 ? Optional.of(family) : Optional.empty();
  }
}
