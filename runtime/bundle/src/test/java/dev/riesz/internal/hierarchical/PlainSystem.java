package dev.riesz.internal.hierarchical;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.PluginKind;
import dev.riesz.api.LinearOperator;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.internal.plugins.PluginCatalog;
import dev.riesz.internal.plugins.PluginDiscovery;
import dev.riesz.internal.system.DiscreteSystem;
import dev.riesz.linalg.internal.factor.Analysis;
import dev.riesz.linalg.internal.factor.Cholesky;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** A problem's matrices as they are, with dense W from EJML to compare against. */
record PlainSystem(
    Problem problem,
    ParameterSpace space,
    SparseMatrix gram,
    List<SparseMatrix> terms,
    Map<Parameters, DMatrixRMaj> known)
    implements DiscreteSystem {
  static final PluginCatalog BUILT_IN = PluginDiscovery.discover(List.of(), List.of());

  static PlainSystem of(ProblemFamily family, Settings settings) {
    Problem problem = family.build(ProblemRequest.of(family, settings));
    return new PlainSystem(
        problem,
        new ParameterSpace(family.parameters()),
        SparseMatrix.copyOf(problem.gram()),
        problem.operator().terms().stream().map(term -> SparseMatrix.copyOf(term.value())).toList(),
        new HashMap<>());
  }

  static PlainSystem of(String name, int elements) {
    return of(
        (ProblemFamily) BUILT_IN.require(PluginKind.PROBLEM, name).plugin(),
        Settings.none().with("mesh.elements", List.of(elements, elements)));
  }

  @Override
  public double[] thetas(Parameters mu) {
    return problem.operator().thetas(mu);
  }

  @Override
  public SparseMatrix operator(double[] thetas) {
    return SparseMatrix.copyOf(sum(thetas));
  }

  @Override
  public LinearOperator gramSolver(Work work) {
    return Cholesky.of(Analysis.of(gram, null, work), gram, work);
  }

  DMatrixRMaj denseW(Parameters mu) {
    var solver = LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
    assertThat(solver.setA(problem.gram().copy())).isTrue();
    DMatrixRMaj w = new DMatrixRMaj(testSize(), trialSize());
    solver.solve(DConvertMatrixStruct.convert(sum(thetas(mu)), (DMatrixRMaj) null), w);
    return w;
  }

  /** ‖H − W‖₂ and ‖W‖₂. The power iteration uses both of H's products. */
  double[] errorAndNorm(Hierarchy.Formed h, Parameters mu) {
    DMatrixRMaj w = known.computeIfAbsent(mu, this::denseW);
    return new double[] {
      distance(w, h::multiply, h::multiplyTransposed), distance(w, (x, y) -> {}, (x, y) -> {})
    };
  }

  double relativeError(Hierarchy.Formed h, Parameters mu) {
    double[] both = errorAndNorm(h, mu);
    return both[0] / both[1];
  }

  private static double distance(DMatrixRMaj w, LinearOperator h, LinearOperator transposed) {
    DMatrixRMaj x = RandomMatrices_DDRM.rectangle(w.numCols, 1, -1, 1, new Random(1));
    double norm = 1;
    for (int step = 0; step < 8 && norm > 0; step++) {
      CommonOps_DDRM.divide(x, NormOps_DDRM.normF(x));
      DMatrixRMaj y = new DMatrixRMaj(w.numRows, 1);
      h.apply(x.data, y.data);
      CommonOps_DDRM.multAdd(-1, w, x, y);
      x.zero();
      transposed.apply(y.data, x.data);
      CommonOps_DDRM.multAddTransA(-1, w, y, x);
      norm = Math.sqrt(NormOps_DDRM.normF(x));
    }
    return norm;
  }

  private DMatrixSparseCSC sum(double[] thetas) {
    DMatrixSparseCSC sum = new DMatrixSparseCSC(testSize(), trialSize());
    for (int k = 0; k < thetas.length; k++) {
      sum =
          CommonOps_DSCC.add(
              1, sum, thetas[k], problem.operator().terms().get(k).value(), null, null, null);
    }
    return sum;
  }
}
