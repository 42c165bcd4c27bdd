package dev.riesz.api.spline.internal;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Expansion;
import dev.riesz.api.problem.Functional;
import java.util.List;

/** The B-splines of the whole trial space. Their mass matrix is applied one direction at a time. */
final class SplineExpansion implements Expansion {
  private final List<Basis> bases;
  private final StrongValues strong;

  SplineExpansion(Spaces spaces, StrongValues strong) {
    bases = spaces.wholeTrial();
    this.strong = strong;
  }

  @Override
  public int[] unknowns() {
    return strong.numbering.free.clone();
  }

  @Override
  public double[] whole(Parameters mu, double[] coefficients) {
    return strong.numbering.join(coefficients, strong.at(mu));
  }

  @Override
  public LinearOperator mass() {
    Band[] bands = bases.stream().map(TensorAxes::mass).map(Band::ofSymmetric).toArray(Band[]::new);
    return (x, y) -> System.arraycopy(Band.applyAll(bands, x), 0, y, 0, y.length);
  }

  @Override
  public Functional valueAt(double... position) {
    double[] values = SplineField.basisAt(bases, position);
    return strong.restrict(List.of(new AffineSum.Term<>(Coefficient.ONE, values)), List.of());
  }
}
