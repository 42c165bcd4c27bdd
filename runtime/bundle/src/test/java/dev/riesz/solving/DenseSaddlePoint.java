package dev.riesz.solving;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;

/** The reference for every solve: [G B; Bᵀ 0] by dense LU, with none of the runtime's code. */
final class DenseSaddlePoint {
  private DenseSaddlePoint() {}

  /** The solution x, and the norm of the residual's representative. */
  record Answer(double[] x, double estimate) {
    double distance(Solution solution) {
      DMatrixRMaj exact = new DMatrixRMaj(x);
      DMatrixRMaj gap =
          CommonOps_DDRM.subtract(exact, new DMatrixRMaj(solution.coefficients()), null);
      return NormOps_DDRM.normF(gap) / NormOps_DDRM.normF(exact);
    }
  }

  /** The relative residual of x: of the normal equations, unless B is square. */
  static double residual(Problem problem, Parameters mu, double[] x) {
    DMatrixRMaj load = new DMatrixRMaj(problem.load().at(mu));
    DMatrixRMaj b = new DMatrixRMaj(load.numRows, x.length);
    for (AffineSum.Term<DMatrixSparseCSC> term : problem.operator().terms()) {
      CommonOps_DDRM.addEquals(b, term.theta().at(mu), dense(term.value()));
    }
    DMatrixRMaj tests = CommonOps_DDRM.identity(b.numRows);
    if (b.numRows > b.numCols) {
      assertThat(CommonOps_DDRM.solve(dense(problem.cells().normAt(mu).gram()), b, tests)).isTrue();
    }
    DMatrixRMaj left = load.copy();
    CommonOps_DDRM.multAdd(-1, b, new DMatrixRMaj(x), left);
    return NormOps_DDRM.normF(CommonOps_DDRM.multTransA(tests, left, null))
        / NormOps_DDRM.normF(CommonOps_DDRM.multTransA(tests, load, null));
  }

  private static DMatrixRMaj dense(DMatrixSparseCSC matrix) {
    return DConvertMatrixStruct.convert(matrix, (DMatrixRMaj) null);
  }

  static Answer solve(Problem problem, Parameters mu) {
    return solve(problem, mu, problem.load().at(mu));
  }

  static Answer solve(Problem problem, Parameters mu, double[] load) {
    int m = problem.gram().numRows;
    int size = m + problem.operator().terms().get(0).value().numCols;
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    problem
        .cells()
        .normAt(mu)
        .gram()
        .createCoordinateIterator()
        .forEachRemaining(entry -> matrix.add(entry.row, entry.col, entry.value));
    for (AffineSum.Term<DMatrixSparseCSC> term : problem.operator().terms()) {
      double theta = term.theta().at(mu);
      term.value()
          .createCoordinateIterator()
          .forEachRemaining(
              entry -> {
                matrix.add(entry.row, m + entry.col, theta * entry.value);
                matrix.add(m + entry.col, entry.row, theta * entry.value);
              });
    }
    DMatrixRMaj both = new DMatrixRMaj(size, 1);
    assertThat(CommonOps_DDRM.solve(matrix, new DMatrixRMaj(Arrays.copyOf(load, size)), both))
        .isTrue();
    double square = IntStream.range(0, m).mapToDouble(i -> both.get(i) * load[i]).sum();
    return new Answer(Arrays.copyOfRange(both.data, m, size), Math.sqrt(Math.max(0, square)));
  }
}
