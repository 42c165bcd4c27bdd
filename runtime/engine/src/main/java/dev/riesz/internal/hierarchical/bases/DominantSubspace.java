package dev.riesz.internal.hierarchical.bases;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.internal.system.DiscreteSystem;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.lowrank.PivotedQr;
import dev.riesz.linalg.internal.lowrank.Slab;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Projects W = G⁻¹B on its leading singular vectors, so that ‖W(μ)‖₂ can be estimated from a small
 * matrix.
 */
final class DominantSubspace {
  private static final int POWER_STEPS = 10;
  private static final int POINTS = 4;
  private static final double REDUNDANT = 1e-3;

  private DominantSubspace() {}

  /** Uᵀ G⁻¹Bₖ V, with U and V from power iterations on each term and at a few points. */
  static Cores cores(DiscreteSystem system, LinearOperator gram, ParameterBox box, Work work) {
    List<SparseMatrix> terms = system.terms();
    List<SparseMatrix> operators = new ArrayList<>(terms);
    box.spread(POINTS).forEach(mu -> operators.add(system.operator(system.thetas(mu))));
    int m = system.testSize();
    int n = system.trialSize();
    Slab lefts = new Slab(m, operators.size());
    Slab rights = new Slab(n, operators.size());
    work.parallel(
        operators.size(),
        i -> {
          double[] v = Slab.random(n, 1, new SplittableRandom(i)).values();
          double[] u = new double[m];
          double[] between = new double[m];
          for (int step = 0; step < POWER_STEPS; step++) {
            work.checkCancelled();
            operators.get(i).multiply(v, between);
            gram.apply(between, u);
            gram.apply(normalise(u), between);
            operators.get(i).multiplyTransposed(between, v);
            normalise(v);
          }
          System.arraycopy(u, 0, lefts.values(), i * m, m);
          System.arraycopy(v, 0, rights.values(), i * n, n);
        });
    Slab u = PivotedQr.of(lefts, REDUNDANT).q();
    Slab v = PivotedQr.of(rights, REDUNDANT).q();
    Slab cores = new Slab(u.columns(), v.columns() * terms.size());
    double[] solved = new double[m];
    Slab row = new Slab(n, 1);
    for (int i = 0; i < u.columns(); i++) {
      gram.apply(u.columns(i, 1).values(), solved);
      for (int k = 0; k < terms.size(); k++) {
        work.checkCancelled();
        terms.get(k).multiplyTransposed(solved, row.values());
        double[] projected = v.transposedTimes(row).values();
        for (int j = 0; j < projected.length; j++) {
          cores.values()[(k * projected.length + j) * u.columns() + i] = projected[j];
        }
      }
    }
    return Cores.of(cores, terms.size(), false);
  }

  /** A lower estimate of the 2-norm of a small matrix, by power iteration. */
  static double norm(Slab matrix) {
    Slab v = Slab.random(matrix.columns(), 1, new SplittableRandom(0));
    for (int step = 0; step < 3 * POWER_STEPS; step++) {
      Slab u = matrix.times(v);
      normalise(u.values());
      v = matrix.transposedTimes(u);
      normalise(v.values());
    }
    return matrix.times(v).norm();
  }

  private static double[] normalise(double[] vector) {
    double length = Dense.norm(vector);
    if (length >= Double.MIN_NORMAL) {
      Dense.scale(vector.length, 1 / length, vector, 0);
    }
    return vector;
  }
}
