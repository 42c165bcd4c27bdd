package dev.riesz.api.spline.internal;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.TestNorm;
import java.util.List;
import java.util.Optional;

/** Fields, errors and local norms of the splines of one problem. */
final class SplineEvaluator implements Evaluator {
  private final List<Basis> wholeTrial;
  private final StrongValues strong;
  private final TestNorm norm;
  private final ErrorNorm errorNorm;
  private final Band[] masses;

  SplineEvaluator(Spaces spaces, StrongValues strong, TestNorm norm) {
    this.strong = strong;
    this.norm = norm;
    wholeTrial = spaces.wholeTrial();
    errorNorm = new ErrorNorm(wholeTrial);
    masses = wholeTrial.stream().map(TensorAxes::mass).map(Band::ofSymmetric).toArray(Band[]::new);
  }

  @Override
  public double[][] breakpoints() {
    return wholeTrial.stream().map(Basis::breakpoints).toArray(double[][]::new);
  }

  @Override
  public Field field(Parameters mu, double[] coefficients) {
    return new SplineField(wholeTrial, strong.numbering.join(coefficients, strong.at(mu)));
  }

  @Override
  public double relativeErrorL2(Parameters mu, double[] coefficients, Field exact) {
    return errorNorm.relative(field(mu, coefficients), exact);
  }

  @Override
  public double normL2(Parameters mu, double[] coefficients) {
    double[] whole = strong.numbering.join(coefficients, strong.at(mu));
    double largest = 0;
    for (double value : whole) {
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    // In units of the largest coefficient, so that no square overflows or vanishes.
    double unit = Math.scalb(1.0, Math.getExponent(largest));
    for (int i = 0; i < whole.length; i++) {
      whole[i] /= unit;
    }
    double[] weighted = Band.applyAll(masses, whole);
    double square = 0;
    for (int i = 0; i < whole.length; i++) {
      square += whole[i] * weighted[i];
    }
    return unit * Math.sqrt(square);
  }

  @Override
  public int degree() {
    return wholeTrial.get(0).degree();
  }

  @Override
  public Optional<double[]> elementNorms(double[] testCoefficients) {
    return norm.elementNorms(testCoefficients);
  }
}
