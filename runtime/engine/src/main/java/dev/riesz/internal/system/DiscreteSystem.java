package dev.riesz.internal.system;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Problem;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.List;

/** The checked matrices of one problem. Safe to share between threads. */
public interface DiscreteSystem {
  /** What the plugin returned. */
  Problem problem();

  /** The parameter box, or the cell of it that this G serves. */
  ParameterSpace space();

  /** G. */
  SparseMatrix gram();

  /** The terms Bₖ. */
  List<SparseMatrix> terms();

  /** Every θₖ at a point. One that is not finite is refused. */
  double[] thetas(Parameters mu);

  /** Σ θₖ Bₖ, in a pattern that is the same for all θ. */
  SparseMatrix operator(double[] thetas);

  /** The fastest exact solver for G, set up on the first call. */
  LinearOperator gramSolver(Work work);

  /** n. */
  default int trialSize() {
    return terms().get(0).columns();
  }

  /** m. */
  default int testSize() {
    return terms().get(0).rows();
  }
}
