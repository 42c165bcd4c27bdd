package dev.riesz.internal.precondition;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.linalg.internal.factor.SaddleFactor;
import dev.riesz.linalg.internal.kernel.Pool;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Optional;
import java.util.function.Supplier;

/** The part of a preconditioner that does not depend on μ. Safe to share between threads. */
public interface Preconditioner {
  /** The value of {@code solver.preconditioner} that names it. */
  String key();

  /** Sets it up for B = Σ θₖ Bₖ, whose entries are formed only if asked for. */
  Inverse at(double[] thetas, Supplier<SparseMatrix> operator, Work work);

  /**
   * A preconditioner at one μ. Any thread may apply it.
   *
   * @param left X, with X B about the identity
   * @param normal approximates the inverse of BᵀG⁻¹B
   * @param saddle the exact factor, if that is what this is
   */
  record Inverse(LinearOperator left, LinearOperator normal, Optional<SaddleFactor> saddle) {
    /** With X G Xᵀ for the normal equations, which is exact when X is the best left inverse. */
    static Inverse of(LinearOperator left, LinearOperator transposed, SparseMatrix gram) {
      Pool<double[][]> scratch = new Pool<>(() -> new double[2][gram.rows()]);
      LinearOperator normal =
          (x, y) -> {
            double[][] buffers = scratch.take();
            transposed.apply(x, buffers[0]);
            gram.multiplyTransposed(buffers[0], buffers[1]);
            left.apply(buffers[1], y);
            scratch.give(buffers);
          };
      return new Inverse(left, normal, Optional.empty());
    }
  }
}
