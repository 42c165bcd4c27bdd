package dev.riesz.internal.system;

import dev.riesz.api.LinearOperator;
import org.jspecify.annotations.Nullable;

/** BᵀG⁻¹B x = BᵀG⁻¹L at one μ, with an exact solver for G. One thread at a time may use it. */
public final class NormalEquations implements LinearOperator {
  private final Products operator;
  private final LinearOperator gramInverse;
  private double[] image = new double[0];
  private double[] solved = new double[0];

  /**
   * What an approximation x leaves over.
   *
   * @param plain L − B x
   * @param representative G⁻¹(L − B x)
   * @param normal BᵀG⁻¹(L − B x), whose norm is the true residual
   */
  public record Defect(double[] plain, double[] representative, double[] normal) {}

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

  /** The defect of x, where null stands for zero. */
  public Defect defect(double[] load, double @Nullable [] x) {
    double[] plain = load;
    if (x != null) {
      plain = new double[load.length];
      operator.forward().apply(x, plain);
      for (int i = 0; i < plain.length; i++) {
        plain[i] = load[i] - plain[i];
      }
    }
    double[] representative = new double[load.length];
    double[] normal = new double[operator.columns()];
    gramInverse.apply(plain, representative);
    operator.transposed().apply(representative, normal);
    return new Defect(plain, representative, normal);
  }
}
