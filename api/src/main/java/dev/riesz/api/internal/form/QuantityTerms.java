package dev.riesz.api.internal.form;

import java.util.Map;
import java.util.TreeMap;

/** Everything that has been written into one quantity. */
public final class QuantityTerms {
  private final Terms<FormBlock> integrals = new Terms<>();
  private final Terms<Forms.Point> points = new Terms<>();
  private final Map<Integer, Part> balanced = new TreeMap<>();
  private boolean mean;

  public Terms<FormBlock> integrals() {
    return integrals;
  }

  /** The positions at which the solution's value counts. */
  public Terms<Forms.Point> points() {
    return points;
  }

  /** For some components, the faces on which the terms of their equation count. */
  public Map<Integer, Part> balanced() {
    return balanced;
  }

  public void average() {
    mean = true;
  }

  boolean isMean() {
    return mean;
  }
}
