package dev.riesz.internal.precondition;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Optional;

/** The identity. */
enum NoPreconditioner implements Preconditioner {
  INSTANCE;

  @Override
  public String key() {
    return "none";
  }

  @Override
  public Inverse at(double[] thetas, SparseMatrix operator, Work work) {
    return new Inverse(
        LinearOperator.IDENTITY,
        operator.rows() == operator.columns()
            ? Optional.of(LinearOperator.IDENTITY)
            : Optional.empty());
  }
}
