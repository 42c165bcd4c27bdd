package dev.riesz.internal.system;

import dev.riesz.api.LinearOperator;
import dev.riesz.internal.algebra.Products;

/** BᵀG⁻¹B x = BᵀG⁻¹L at one μ, with an exact solver for G. One thread at a time may use it. */
public final class NormalEquations implements LinearOperator {
  private final Products operator;
  private final LinearOperator gramInverse;
  private double[] image = new double[0];
  private double[] solved = new double[0];

  public NormalEquations(Products operator, LinearOperator gramInverse) {
    this.operator = operator;
    this.gramInverse = gramInverse;
  }

  public Products operator() {
    return operator;
  }

  @Override
  public void apply(double[] x, double[] y) {
    if (image.length == 0) {
      image = new double[operator.rows()];
      solved = new double[operator.rows()];
    }
    operator.forward().apply(x, image);
    gramInverse.apply(image, solved);
    operator.transposed().apply(solved, y);
  }

  /** The residual of x = 0. */
  public Defect defect(double[] load) {
    return defect(load, new double[0]);
  }

  /** The same in BᵀG⁻¹(L − Bx) + g = 0, for a trial load g that may be empty. */
  public Defect defect(double[] load, double[] trialLoad) {
    return new Defect(load, trialLoad, operator, gramInverse);
  }
}
