package dev.riesz.api.spline.internal;

import dev.riesz.api.spline.Side;
import java.util.EnumSet;
import java.util.Set;

/** Everything that has been written into one quantity. */
public final class QuantityTerms {
  private final Terms<Integral> integrals = new Terms<>();
  private final Terms<double[]> points = new Terms<>();
  private final Set<Side> balanced = EnumSet.noneOf(Side.class);
  private boolean mean;

  public Terms<Integral> integrals() {
    return integrals;
  }

  /** The positions at which the solution's value counts. */
  public Terms<double[]> points() {
    return points;
  }

  /** The sides whose terms of the weak form count. */
  public Set<Side> balanced() {
    return balanced;
  }

  public void average() {
    mean = true;
  }

  boolean isMean() {
    return mean;
  }
}
