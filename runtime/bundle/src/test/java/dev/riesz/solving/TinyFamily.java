package dev.riesz.solving;

import dev.riesz.api.Parameter;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;

/**
 * A family with 3 x 2 matrices, which a test bends into what a plugin might return.
 *
 * @param gram G
 * @param second the term B1
 * @param theta its coefficient
 * @param extras adds to the problem
 */
record TinyFamily(
    double[][] gram, double[][] second, Coefficient theta, UnaryOperator<Problem.Builder> extras)
    implements ProblemFamily {
  static final TinyFamily SOUND =
      new TinyFamily(
          new double[][] {{2, 1, 0}, {1, 2, 1}, {0, 1, 2}},
          new double[][] {{0, 1}, {1, 0}, {0, 2}},
          Coefficient.parameter("a"),
          builder -> builder);

  TinyFamily withGram(double[]... other) {
    return new TinyFamily(other, second, theta, extras);
  }

  TinyFamily withTerm(Coefficient coefficient, double[]... other) {
    return new TinyFamily(gram, other, coefficient, extras);
  }

  TinyFamily withExtras(UnaryOperator<Problem.Builder> other) {
    return new TinyFamily(gram, second, theta, other);
  }

  @Override
  public String name() {
    return "tiny";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.linear("a", 0, 1));
  }

  @Override
  public Problem build(ProblemRequest request) {
    AffineSum<DMatrixSparseCSC> operator =
        AffineSum.of(Coefficient.ONE, sparse(new double[][] {{3, 0}, {0, 3}, {1, 1}}))
            .plus(theta, sparse(second));
    return extras
        .apply(Problem.builder(sparse(gram), operator, mu -> new double[] {1, 2, mu.get("a")}))
        .build();
  }

  static DMatrixSparseCSC sparse(double[][] rows) {
    return DConvertMatrixStruct.convert(new DMatrixRMaj(rows), (DMatrixSparseCSC) null, 0);
  }
}
