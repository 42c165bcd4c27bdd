package dev.riesz.internal.precondition;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The identity.
 *
 * @param square whether B is square
 */
record NoPreconditioner(boolean square) implements Preconditioner {
  @Override
  public String key() {
    return "none";
  }

  @Override
  public Inverse at(double[] thetas, Supplier<SparseMatrix> operator, Work work) {
    return new Inverse(
        LinearOperator.IDENTITY, square ? Optional.of(LinearOperator.IDENTITY) : Optional.empty());
  }
}
