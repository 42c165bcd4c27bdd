package dev.riesz.api.problem;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Parameters;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixSparseCSC;

/** An inner product of the test space, free of μ. Any thread may call it. */
@FunctionalInterface
public interface TestNorm {
  /** Its Gram matrix G, which may be assembled on the first call. */
  DMatrixSparseCSC gram();

  /** The norm on each element of the function with these test coefficients, if that is known. */
  default Optional<double[]> elementNorms(double[] testCoefficients) {
    return Optional.empty();
  }

  /** The L² norm of a part of the error that the residual in this norm is known to miss. */
  default double unseenError(Parameters mu, Field solution) {
    return 0;
  }

  /**
   * At each μ, how many times larger than its estimate the error may be, in ways that only another
   * solve can show. Where that could matter, the runtime takes a second opinion.
   *
   * @param gramInverse applies G⁻¹
   */
  default ToDoubleFunction<Parameters> hiddenErrorFactor(LinearOperator gramInverse) {
    return mu -> 1;
  }
}
