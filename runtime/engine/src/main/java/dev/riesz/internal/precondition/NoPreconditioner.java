package dev.riesz.internal.precondition;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Optional;
import java.util.function.Supplier;

/** The identity. As a left inverse it serves only a square B. */
record NoPreconditioner() implements Preconditioner {
  @Override
  public String key() {
    return "none";
  }

  @Override
  public Inverse at(double[] thetas, Supplier<SparseMatrix> operator, Work work) {
    return new Inverse(LinearOperator.IDENTITY, LinearOperator.IDENTITY, Optional.empty());
  }
}
