package dev.riesz.internal.precondition;

import dev.riesz.api.Work;
import dev.riesz.internal.tensor.ModeProblems;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One 1D problem for each mode, for problems that separate.
 *
 * @param problems the 1D problems
 */
record ModePreconditioner(ModeProblems problems) implements Preconditioner {
  @Override
  public String key() {
    return "modes";
  }

  @Override
  public Inverse at(double[] thetas, Supplier<SparseMatrix> operator, Work work) {
    ModeProblems.Inverses inverses = problems.at(thetas);
    return new Inverse(inverses.left(), inverses.normal(), Optional.empty());
  }
}
