package dev.riesz.internal.system;

import dev.riesz.api.LinearOperator;
import dev.riesz.internal.algebra.Products;
import dev.riesz.linalg.internal.kernel.Dense;
import org.jspecify.annotations.Nullable;

/**
 * The residual of an approximation x, in several forms. The forms that need a solve with G are made
 * on first use, so one thread at a time may use it.
 */
public final class Defect {
  private final double[] plain;
  private final double[] trialLoad;
  private final Products operator;
  private final LinearOperator gramInverse;
  private double @Nullable [] representative;
  private double @Nullable [] normal;

  Defect(double[] plain, double[] trialLoad, Products operator, LinearOperator gramInverse) {
    this.plain = plain;
    this.trialLoad = trialLoad;
    this.operator = operator;
    this.gramInverse = gramInverse;
  }

  /** L − B x. */
  public double[] plain() {
    return plain;
  }

  /** G⁻¹(L − B x), the Riesz representative of the residual. */
  public double[] representative() {
    if (representative == null) {
      representative = new double[plain.length];
      gramInverse.apply(plain, representative);
    }
    return representative;
  }

  /** BᵀG⁻¹(L − B x) plus any trial load: the defect of the normal equations. */
  public double[] normal() {
    if (normal == null) {
      normal = new double[operator.columns()];
      operator.transposed().apply(representative(), normal);
      if (trialLoad.length > 0) {
        Dense.axpy(1, trialLoad, normal);
      }
    }
    return normal;
  }

  /** The form that the solution makes zero: the plain one if B is square, else the normal one. */
  public double[] vanishing() {
    return operator.isSquare() ? plain : normal();
  }
}
