package dev.riesz.internal.tensor;

import dev.riesz.internal.algebra.Vectors;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The solutions of K q = λ M q for a symmetric K and a mass matrix M.
 *
 * @param values in the order of the vectors
 * @param vectors orthonormal in M; if both matrices equal their mirror images, the even vectors and
 *     then the odd ones
 */
record Eigenbasis(double[] values, double[][] vectors) {
  /** Beyond this size, dense transforms lose to a sparse factor. */
  static final int LARGEST = 700;

  /** What assembly may leave between an entry and its mirror image, relative to the diagonal. */
  private static final double ROUNDING = 1e-12;

  static Optional<Eigenbasis> of(SparseMatrix stiffness, SparseMatrix mass) {
    if (mass.rows() < 2 || !isMirrored(stiffness) || !isMirrored(mass)) {
      return whole(stiffness, mass);
    }
    // Solved together, a pair of nearly equal eigenvalues would mix an even with an odd vector.
    return withParity(1, stiffness, mass)
        .flatMap(even -> withParity(-1, stiffness, mass).map(even::followedBy));
  }

  private static boolean isMirrored(SparseMatrix matrix) {
    int last = matrix.rows() - 1;
    for (int j = 0; j <= last; j++) {
      for (int p = matrix.start()[j]; p < matrix.start()[j + 1]; p++) {
        double gap = matrix.values()[p] - matrix.get(last - matrix.index()[p], last - j);
        if (!(Math.abs(gap) <= ROUNDING * Math.abs(matrix.get(j, j)))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The even vectors for the sign 1, and the odd ones for -1. */
  private static Optional<Eigenbasis> withParity(
      int sign, SparseMatrix stiffness, SparseMatrix mass) {
    int n = mass.rows();
    int half = (n + Math.max(0, sign)) / 2;
    DMatrixSparseCSC pairs = new DMatrixSparseCSC(n, half, n);
    for (int j = 0; j < half; j++) {
      pairs.set(j, j, 1);
      pairs.set(n - 1 - j, j, sign);
    }
    SparseMatrix extension = SparseMatrix.copyOf(pairs);
    SparseMatrix restriction = extension.transpose();
    return whole(
            restriction.times(stiffness.times(extension)), restriction.times(mass.times(extension)))
        .map(
            basis -> {
              double[][] vectors = new double[half][n];
              for (int j = 0; j < half; j++) {
                extension.multiply(basis.vectors[j], vectors[j]);
              }
              return new Eigenbasis(basis.values, vectors);
            });
  }

  private Eigenbasis followedBy(Eigenbasis other) {
    return new Eigenbasis(
        DoubleStream.concat(DoubleStream.of(values), DoubleStream.of(other.values)).toArray(),
        Stream.concat(Stream.of(vectors), Stream.of(other.vectors)).toArray(double[][]::new));
  }

  private static Optional<Eigenbasis> whole(SparseMatrix stiffness, SparseMatrix mass) {
    int n = mass.rows();
    CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(n, true);
    if (!cholesky.decompose(dense(mass))) {
      return Optional.empty();
    }
    // Row-major L⁻¹ is column-major L⁻ᵀ, which maps the standard problem's vectors to ours.
    double[] back = cholesky.getT(null).data;
    TriangularSolver_DDRM.invertLower(back, n);
    double[] half = new double[n * n];
    DMatrixRMaj standard = new DMatrixRMaj(n, n);
    Dense.gemm(false, false, n, n, n, 1, dense(stiffness).data, 0, n, back, 0, n, 0, half, 0, n);
    Dense.gemm(true, false, n, n, n, 1, back, 0, n, half, 0, n, 0, standard.data, 0, n);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
    if (!Vectors.isFinite(standard.data) || !eigen.decompose(standard)) {
      return Optional.empty();
    }
    List<Integer> order =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> eigen.getEigenvalue(i).real))
            .toList();
    double[] values = new double[n];
    double[][] vectors = new double[n][n];
    for (int i = 0; i < n; i++) {
      values[i] = eigen.getEigenvalue(order.get(i)).real;
      Dense.gemv(n, n, 1, back, 0, n, eigen.getEigenVector(order.get(i)).data, 0, vectors[i], 0);
    }
    return Optional.of(new Eigenbasis(values, vectors));
  }

  private static DMatrixRMaj dense(SparseMatrix matrix) {
    DMatrixRMaj symmetric = new DMatrixRMaj(matrix.rows(), matrix.rows());
    for (int j = 0; j < matrix.columns(); j++) {
      for (int p = matrix.start()[j]; p < matrix.start()[j + 1]; p++) {
        symmetric.add(matrix.index()[p], j, matrix.values()[p] / 2);
        symmetric.add(j, matrix.index()[p], matrix.values()[p] / 2);
      }
    }
    return symmetric;
  }
}
