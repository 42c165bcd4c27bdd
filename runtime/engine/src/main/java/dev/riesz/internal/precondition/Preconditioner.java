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
   * @param normal approximates the inverse of BᵀG⁻¹B
   * @param square approximates the inverse of a square B, if it can
   * @param saddle the exact factor, if that is what this is
   */
  record Inverse(
      LinearOperator normal, Optional<LinearOperator> square, Optional<SaddleFactor> saddle) {
    Inverse(LinearOperator normal) {
      this(normal, Optional.empty());
    }

    Inverse(LinearOperator normal, Optional<LinearOperator> square) {
      this(normal, square, Optional.empty());
    }

    /** Whether setting it up showed that B has dependent columns. */
    public boolean singular() {
      return saddle.filter(factor -> factor.perturbations() > 0).isPresent();
    }

    /** X G Xᵀ, which is the exact inverse when X is the best left inverse of B. */
    static LinearOperator sandwich(
        LinearOperator leftInverse, SparseMatrix gram, LinearOperator transposed) {
      Pool<double[][]> scratch = new Pool<>(() -> new double[2][gram.rows()]);
      return (x, y) -> {
        double[][] buffers = scratch.take();
        transposed.apply(x, buffers[0]);
        gram.multiplyTransposed(buffers[0], buffers[1]);
        leftInverse.apply(buffers[1], y);
        scratch.give(buffers);
      };
    }
  }
}
