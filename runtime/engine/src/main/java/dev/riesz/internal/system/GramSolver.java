package dev.riesz.internal.system;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.tensor.FastDiagonalisation;
import dev.riesz.internal.work.Memory;
import dev.riesz.linalg.internal.factor.Analysis;
import dev.riesz.linalg.internal.factor.BreakdownException;
import dev.riesz.linalg.internal.factor.Cholesky;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Optional;

/**
 * An exact solver for G.
 *
 * @param method how it works, in words
 * @param inverse applies G⁻¹, from any thread
 */
record GramSolver(String method, LinearOperator inverse) {
  private static final double EXACT = 1e-10;
  private static final double ACCEPTABLE_FROM_PLUGIN = 1e-8;

  /** The problem's own, or else fast diagonalisation, or else a sparse factor. */
  static GramSolver of(
      ProblemFamily family,
      Problem problem,
      SparseMatrix gram,
      SharedAnalyses analyses,
      Work work) {
    ProblemChecks checks = new ProblemChecks(family.name());
    if (problem.gramSolver().isPresent()) {
      LinearOperator own =
          PluginCalls.call(family, "setting up its solver for G", problem.gramSolver().get());
      double defect = PluginCalls.call(family, "solving with G", () -> defect(own, gram));
      if (!(defect <= ACCEPTABLE_FROM_PLUGIN)) {
        throw checks.refusal(
            "its own solver does not invert a positive definite G (relative residual %s)"
                .formatted(Numbers.rounded(defect, 2)),
            "Mend it, or leave it out");
      }
      return new GramSolver("the problem's own solver", own);
    }
    Optional<LinearOperator> fast =
        FastDiagonalisation.of(gram, problem.axes(), work)
            .filter(inverse -> defect(inverse, gram) <= EXACT);
    if (fast.isPresent()) {
      return new GramSolver("fast diagonalisation", fast.get());
    }
    Analysis analysis = analyses.ofGram(gram, work);
    Memory.require(12.0 * analysis.entries(), "The factor of G");
    try {
      return new GramSolver("sparse Cholesky factor", Cholesky.of(analysis, gram, work));
    } catch (BreakdownException e) {
      throw checks.notPositiveDefinite("its factorisation breaks down at row " + (e.unknown() + 1));
    }
  }

  /**
   * The residual on a random vector, with G scaled to a unit diagonal; infinite if it is indefinite
   * there.
   */
  private static double defect(LinearOperator inverse, SparseMatrix gram) {
    int m = gram.rows();
    double[] unit = Vectors.random(m, 1);
    double[] root = new double[m];
    double[] load = new double[m];
    for (int i = 0; i < m; i++) {
      root[i] = Math.sqrt(gram.get(i, i));
      load[i] = unit[i] * root[i];
    }
    double[] solution = new double[m];
    double[] residual = new double[m];
    inverse.apply(load, solution);
    gram.multiplyTransposed(solution, residual);
    for (int i = 0; i < m; i++) {
      residual[i] = residual[i] / root[i] - unit[i];
    }
    return Dense.dot(load, solution) > 0
        ? Dense.norm(residual) / Dense.norm(unit)
        : Double.POSITIVE_INFINITY;
  }
}
