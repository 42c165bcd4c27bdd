package dev.riesz.api.spline.internal;

import dev.riesz.api.internal.quadrature.Gauss;
import dev.riesz.api.problem.TensorAxis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;

/** The one-dimensional matrices from which the runtime finds out whether a problem separates. */
final class TensorAxes {
  private TensorAxes() {}

  static List<TensorAxis> of(List<Basis> trials, List<Basis> tests) {
    List<TensorAxis> axes = new ArrayList<>();
    for (int d = 0; d < trials.size(); d++) {
      Basis trial = trials.get(d);
      Basis test = tests.get(d);
      axes.add(new TensorAxis(mass(trial), mass(test), embedding(trial, test)));
    }
    return axes;
  }

  static DMatrixSparseCSC mass(Basis basis) {
    AxisPattern pattern = new AxisPattern(basis, basis);
    AxisRule rule = AxisRule.over(basis.breakpoints(), new Gauss(basis.degree() + 1));
    double[] values = pattern.integrator(rule, false, false).summed().apply(new double[] {1}, 1, 1);
    return TensorPattern.of(List.of(pattern)).matrix(values);
  }

  /** On one element both bases are polynomials, so interpolation there gives exact coefficients. */
  private static Optional<DMatrixSparseCSC> embedding(Basis trial, Basis test) {
    boolean smoother = test.smoothness().continuity() > trial.smoothness().continuity();
    if (test.degree() < trial.degree() || (smoother && trial.elements() > 1)) {
      return Optional.empty();
    }
    double[] nodes = new Gauss(test.degree() + 1).nodes;
    DMatrixSparseTriplet entries = new DMatrixSparseTriplet(test.size(), trial.size(), test.size());
    int row = 0;
    for (int e = 0; e < test.elements(); e++) {
      DMatrixRMaj local = new DMatrixRMaj(nodes.length, trial.degree() + 1);
      if (!CommonOps_DDRM.solve(values(test, e, nodes), values(trial, e, nodes), local)) {
        return Optional.empty();
      }
      for (; row < test.size() && widestElement(test, row) <= e; row++) {
        for (int k = 0; k <= trial.degree(); k++) {
          int column = trial.firstFunction(e) + k;
          double value = local.get(row - test.firstFunction(e), k);
          if (column >= 0
              && column < trial.size()
              && Math.abs(value) > 1e-13
              && trial.firstElement(column) <= test.firstElement(row)
              && trial.lastElement(column) >= test.lastElement(row)) {
            entries.addItem(row, column, value);
          }
        }
      }
    }
    DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(1, 1));
    matrix.sortIndices(null);
    return Optional.of(matrix);
  }

  /** Where a function's coefficient is best conditioned. It never falls as the function rises. */
  private static int widestElement(Basis basis, int function) {
    int widest = basis.firstElement(function);
    for (int e = widest + 1; e <= basis.lastElement(function); e++) {
      widest = basis.width(e) > basis.width(widest) ? e : widest;
    }
    return widest;
  }

  private static DMatrixRMaj values(Basis basis, int element, double[] nodes) {
    return new DMatrixRMaj(
        Arrays.stream(nodes)
            .mapToObj(
                t ->
                    basis.evaluate(
                        element, basis.breakpoint(element) + t * basis.width(element), false))
            .toArray(double[][]::new));
  }
}
