package dev.riesz.internal.tensor;

import dev.riesz.internal.algebra.Vectors;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.kernel.Pool;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Multiplies by QᵀGQ, the Gram matrix in a basis Q of modes that need not diagonalise it. Where G =
 * K ⊗ M + M ⊗ K (and likewise in 3D) that is K ⊗ I + M ⊗ QᵀKQ, which is several times cheaper than
 * leaving the basis, multiplying by G and coming back.
 */
final class ModeGram {
  private static final double SAME = 1e-9;

  private final SparseMatrix stiffness;
  private final SparseMatrix mass;
  private final int modes;

  /** QᵀKQ for each direction but the kept one. */
  private final List<AxisModes> across = new ArrayList<>();

  private final Pool<double[][]> scratch;

  private ModeGram(SparseMatrix gram, List<SparseMatrix> masses, int kept, double[][][] vectors) {
    double[][] anchors = Slices.anchors(masses);
    stiffness = Slices.along(gram, kept, anchors, anchors);
    mass = masses.get(kept);
    // Each slice also holds G's value at the anchors times its mass matrix, which must count once.
    double overlap = Slices.quadraticForm(stiffness, anchors[kept]);
    for (int d = 0; d < masses.size(); d++) {
      if (d != kept) {
        across.add(
            AxisModes.of(vectors[d]).project(Slices.along(gram, d, anchors, anchors), overlap));
      }
    }
    modes = across.stream().mapToInt(AxisModes::modes).reduce(1, (a, b) -> a * b);
    int size = mass.rows() * modes;
    scratch = new Pool<>(() -> new double[3][size]);
  }

  /** The product, in place on a row of modes for each position along the kept axis. */
  static Consumer<double[][]> of(
      SparseMatrix gram,
      List<SparseMatrix> masses,
      int kept,
      double[][][] vectors,
      ModeTransform transform) {
    Pool<double[][]> scratch = new Pool<>(() -> new double[2][gram.rows()]);
    Consumer<double[][]> general =
        rows -> {
          double[][] buffers = scratch.take();
          transform.synthesise(rows, buffers[0]);
          gram.multiplyTransposed(buffers[0], buffers[1]);
          transform.analyse(buffers[1], rows);
          scratch.give(buffers);
        };
    ModeGram separable = new ModeGram(gram, masses, kept, vectors);
    return separable.agreesWith(general) ? separable::multiply : general;
  }

  private boolean agreesWith(Consumer<double[][]> general) {
    double[][] expected = new double[mass.rows()][];
    Arrays.setAll(expected, i -> Vectors.random(modes, i));
    double[][] actual = Arrays.stream(expected).map(double[]::clone).toArray(double[][]::new);
    general.accept(expected);
    multiply(actual);
    for (int i = 0; i < actual.length; i++) {
      Dense.axpy(-1, expected[i], actual[i]);
      if (!(Dense.norm(actual[i]) <= SAME * Dense.norm(expected[i]))) {
        return false;
      }
    }
    return true;
  }

  private void multiply(double[][] rows) {
    double[][] buffers = scratch.take();
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(rows[i], 0, buffers[0], i * modes, modes);
      Arrays.fill(rows[i], 0);
    }
    addAlongKeptAxis(stiffness, buffers[0], rows);
    int outer = rows.length;
    int inner = modes;
    for (AxisModes matrix : across) {
      inner /= matrix.modes();
      matrix.synthesise(outer, inner, buffers[0], buffers[1], buffers[2]);
      outer *= matrix.modes();
      addAlongKeptAxis(mass, buffers[1], rows);
    }
    scratch.give(buffers);
  }

  private void addAlongKeptAxis(SparseMatrix matrix, double[] x, double[][] rows) {
    for (int j = 0; j < matrix.columns(); j++) {
      for (int p = matrix.start()[j]; p < matrix.start()[j + 1]; p++) {
        Dense.axpy(modes, matrix.values()[p], x, j * modes, rows[matrix.index()[p]], 0);
      }
    }
  }
}
