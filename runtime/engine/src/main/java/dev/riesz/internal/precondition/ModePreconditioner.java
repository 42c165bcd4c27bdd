package dev.riesz.internal.precondition;

import dev.riesz.api.Work;
import dev.riesz.internal.tensor.ModeProblems;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.function.Supplier;

/**
 * One 1D problem for each mode, for problems that separate.
 *
 * @param problems the 1D problems
 * @param gram G itself, since its diagonalised form takes ten times the iterations
 */
record ModePreconditioner(ModeProblems problems, SparseMatrix gram) implements Preconditioner {
  @Override
  public String key() {
    return "modes";
  }

  @Override
  public Inverse at(double[] thetas, Supplier<SparseMatrix> operator, Work work) {
    ModeProblems.LeftInverse x = problems.at(thetas);
    return Inverse.of(x::apply, x::applyTransposed, gram);
  }
}
