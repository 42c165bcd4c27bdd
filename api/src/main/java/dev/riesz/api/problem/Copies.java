package dev.riesz.api.problem;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Parameters;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixSparseCSC;

/** The parts of a problem, with copies in place of their matrices and vectors. */
final class Copies {
  private Copies() {}

  static <T> AffineSum<T> sum(AffineSum<T> sum, UnaryOperator<T> copy) {
    return new AffineSum<>(
        sum.terms().stream()
            .map(term -> new AffineSum.Term<>(term.theta(), copy.apply(term.value())))
            .toList());
  }

  static Map<String, Functional> quantities(Map<String, Functional> quantities) {
    Map<String, Functional> copies = new LinkedHashMap<>();
    quantities.forEach(
        (name, q) ->
            copies.put(name, new Functional(sum(q.weights(), double[]::clone), q.offsets())));
    return Collections.unmodifiableMap(copies);
  }

  static TensorAxis axis(TensorAxis axis) {
    return new TensorAxis(
        axis.trialMass().copy(),
        axis.testMass().copy(),
        axis.embedding().map(DMatrixSparseCSC::copy));
  }

  static Load load(Load load) {
    return new Load() {
      @Override
      public double[] at(Parameters mu) {
        return load.at(mu).clone();
      }

      @Override
      public Optional<AffineSum<double[]>> affine() {
        return load.affine().map(terms -> sum(terms, double[]::clone));
      }
    };
  }

  static TestNorm norm(TestNorm norm) {
    return new TestNorm() {
      @Override
      public DMatrixSparseCSC gram() {
        return norm.gram().copy();
      }

      @Override
      public Optional<double[]> elementNorms(double[] testCoefficients) {
        return norm.elementNorms(testCoefficients);
      }

      @Override
      public double unseenError(Parameters mu, Field solution) {
        return norm.unseenError(mu, solution);
      }

      @Override
      public ToDoubleFunction<Parameters> hiddenErrorFactor(LinearOperator gramInverse) {
        return norm.hiddenErrorFactor(gramInverse);
      }
    };
  }

  static Evolution evolution(Evolution own) {
    return new Evolution(
        own.steps(),
        sum(own.mass(), DMatrixSparseCSC::copy),
        own.fixedPart().map(Copies::load),
        own.initial(),
        own.initialError());
  }
}
