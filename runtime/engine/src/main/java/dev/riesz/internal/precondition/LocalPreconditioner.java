package dev.riesz.internal.precondition;

import dev.riesz.api.Work;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Memory;
import dev.riesz.linalg.internal.factor.Analysis;
import dev.riesz.linalg.internal.factor.Lu;
import dev.riesz.linalg.internal.factor.LuStructure;
import dev.riesz.linalg.internal.kernel.Pool;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.function.Supplier;

/**
 * The left inverse (TᵀB)⁻¹Tᵀ, where T is a sparse approximation of the optimal test functions G⁻¹B,
 * from local solves. It needs only the matrices.
 *
 * @param gram G
 * @param tests the terms of T
 * @param analysis of the pattern of TᵀB
 * @param floors the least size of each term of T, relative to the largest term
 */
record LocalPreconditioner(
    SparseMatrix gram, LocalTestFunctions tests, Analysis analysis, double[] floors)
    implements Preconditioner {
  static LocalPreconditioner withoutFloors(CheckedSystem system, Work work) {
    SparseMatrix pattern = system.affineOperator().pattern();
    Analysis analysis =
        Analysis.of(
            pattern.transpose().times(pattern), system.problem().trialPoints().orElse(null), work);
    Memory.require(22.0 * analysis.entries(), "The local preconditioner");
    return new LocalPreconditioner(
        system.gram(),
        new LocalTestFunctions(system.gram(), system.affineOperator(), work),
        analysis,
        new double[system.terms().size()]);
  }

  LocalPreconditioner withFloor(int term, double floor) {
    double[] changed = floors.clone();
    changed[term] = floor;
    return new LocalPreconditioner(gram, tests, analysis, changed);
  }

  @Override
  public String key() {
    return "local";
  }

  @Override
  public Inverse at(double[] thetas, Supplier<SparseMatrix> operator, Work work) {
    SparseMatrix t = tests.at(thetas, floors);
    work.checkCancelled();
    Lu lu = Lu.of(LuStructure.keepingRows(analysis), t.transpose().times(operator.get()), work);
    Pool<double[]> scratch = new Pool<>(() -> new double[t.columns()]);
    return Inverse.of(
        (f, x) -> {
          t.multiplyTransposed(f, x);
          lu.apply(x, x);
        },
        (x, f) -> {
          double[] solved = scratch.take();
          lu.solveTransposed(x, solved);
          t.multiply(solved, f);
          scratch.give(solved);
        },
        gram);
  }
}
