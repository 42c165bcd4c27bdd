package dev.riesz.internal.tensor;

import dev.riesz.api.problem.TensorAxis;
import dev.riesz.internal.algebra.AffineMatrix;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the directions in which every term of B is diagonal in one basis of modes. */
final class SeparableDirections {
  private static final double NEGLIGIBLE = 1e-7;

  private SeparableDirections() {}

  /**
   * The modes of one direction, if it separates. It does when, tested with the trial space, the 1D
   * matrix of every term along that direction is a combination of the mass matrix and of one
   * symmetric matrix.
   */
  static Optional<Eigenbasis> along(int axis, List<SparseMatrix> terms, List<TensorAxis> axes) {
    TensorAxis direction = axes.get(axis);
    SparseMatrix mass = SparseMatrix.copyOf(direction.trialMass());
    if (direction.embedding().isEmpty() || mass.rows() > Eigenbasis.LARGEST) {
      return Optional.empty();
    }
    SparseMatrix restriction = SparseMatrix.copyOf(direction.embedding().get()).transpose();
    if (restriction.rows() != mass.rows()
        || restriction.columns() != direction.testMass().numRows) {
      return Optional.empty();
    }
    List<SparseMatrix> parts = new ArrayList<>(List.of(mass));
    for (int seed = 0; seed < 2; seed++) {
      double[][] rows = new double[axes.size()][];
      double[][] columns = new double[axes.size()][];
      for (int d = 0; d < axes.size(); d++) {
        rows[d] = Vectors.random(axes.get(d).testMass().numRows, 1000L * seed + 20L * d + 7);
        columns[d] = Vectors.random(axes.get(d).trialMass().numRows, 1000L * seed + 20L * d + 17);
      }
      for (SparseMatrix term : terms) {
        SparseMatrix slice = restriction.times(Slices.along(term, axis, rows, columns));
        parts.add(slice);
        parts.add(slice.transpose());
      }
    }
    return secondDirection(new AffineMatrix(parts))
        .filter(stiffness -> isSymmetric(stiffness))
        .flatMap(stiffness -> Eigenbasis.of(stiffness, mass));
  }

  /**
   * If all the matrices are combinations of the first, which is the mass matrix, and of one other,
   * returns that other. It is the mass matrix itself if all are multiples of that.
   */
  private static Optional<SparseMatrix> secondDirection(AffineMatrix parts) {
    List<double[]> units = new ArrayList<>();
    for (int k = 0; k < parts.terms().size(); k++) {
      double[] weights = new double[parts.terms().size()];
      weights[k] = 1;
      double[] values = parts.at(weights).values();
      double norm = Dense.norm(values);
      if (norm > 0) {
        units.add(Vectors.scaled(values, 1 / norm));
      }
    }
    removeFromAll(units.remove(0), units);
    double[] second =
        units.stream().max(Comparator.comparingDouble(Dense::norm)).orElse(new double[0]);
    if (Dense.norm(second) <= NEGLIGIBLE) {
      return Optional.of(parts.terms().get(0));
    }
    second = Vectors.scaled(second, 1 / Dense.norm(second));
    removeFromAll(second, units);
    return units.stream().allMatch(rest -> Dense.norm(rest) <= NEGLIGIBLE)
        ? Optional.of(parts.pattern().withValues(second))
        : Optional.empty();
  }

  private static void removeFromAll(double[] unit, List<double[]> vectors) {
    vectors.forEach(vector -> Dense.axpy(-Dense.dot(unit, vector), unit, vector));
  }

  private static boolean isSymmetric(SparseMatrix matrix) {
    SparseMatrix gap =
        new AffineMatrix(List.of(matrix, matrix.transpose())).at(new double[] {1, -1});
    return Dense.norm(gap.values()) <= 1e-4 * Dense.norm(matrix.values());
  }
}
