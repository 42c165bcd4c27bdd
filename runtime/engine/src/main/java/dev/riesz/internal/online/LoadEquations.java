package dev.riesz.internal.online;

import dev.riesz.api.NumericalException;
import dev.riesz.api.Work;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.system.Defect;
import dev.riesz.internal.system.NormalEquations;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.Optional;

/** The equations for one load at one μ, which measure residuals. One thread may use them. */
final class LoadEquations {
  /** The rounding floor is measured by changing each number by up to this share of itself. */
  private static final double JITTER = 16 * Math.ulp(1.0);

  final NormalEquations normal;
  final double[] load;

  /** g in BᵀG⁻¹(L − Bx) + g = 0. It is empty except in the equations for a derivative. */
  final double[] trialLoad;

  private final Defect ofZero;
  private final Optional<double[]> knownNormalLoad;
  private final double loadNorm;

  static LoadEquations of(PointSetup point, double[] load, Work work) {
    return new LoadEquations(point, load, new double[0], Optional.empty(), work);
  }

  /**
   * Sets them up.
   *
   * @param knownNormalLoad BᵀG⁻¹L, if it is known without a solve
   */
  LoadEquations(
      PointSetup point,
      double[] load,
      double[] trialLoad,
      Optional<double[]> knownNormalLoad,
      Work work) {
    this.trialLoad = trialLoad;
    this.load = load;
    this.knownNormalLoad = knownNormalLoad;
    normal = point.normalEquations(work);
    ofZero = normal.defect(load, trialLoad);
    loadNorm = Dense.norm(point.operator.isSquare() ? load : normalLoad());
    if (!Double.isFinite(loadNorm) || (loadNorm == 0 && underflows())) {
      throw new NumericalException(
          "The equations overflow or underflow at %s. Rescale the problem, or choose parameters of a more moderate size."
              .formatted(point.mu));
    }
  }

  /** BᵀG⁻¹L. */
  double[] normalLoad() {
    return knownNormalLoad.orElseGet(ofZero::normal);
  }

  Iterate atZero() {
    return new Iterate(new double[normal.operator().columns()], ofZero, loadNorm == 0 ? 0 : 1);
  }

  Iterate at(double[] x) {
    Defect defect = defect(load, x);
    return new Iterate(x, defect, relative(defect.vanishing()));
  }

  /** Whether changing the last few bits of x and L changes the defect by as much as is left. */
  boolean isAtRoundingFloor(Iterate iterate) {
    // Where one row outweighs all others, a single random change can cancel by chance.
    for (int seed = 0; seed < 2; seed++) {
      double[] change =
          defect(jittered(load, 2L * seed), jittered(iterate.x(), 2 * seed + 1)).vanishing();
      Dense.axpy(-1, iterate.defect().vanishing(), change);
      double floor = relative(change);
      if (iterate.residual() <= floor || iterate.residual() > 100 * floor) {
        return iterate.residual() <= floor;
      }
    }
    return false;
  }

  private Defect defect(double[] right, double[] x) {
    return normal.defect(normal.operator().residual(right, x), trialLoad);
  }

  private double relative(double[] defect) {
    double size = Dense.norm(defect);
    return size == 0 ? 0 : size / (loadNorm > 0 ? loadNorm : Dense.norm(load));
  }

  private static double[] jittered(double[] values, long seed) {
    double[] result = Vectors.random(values.length, seed);
    for (int i = 0; i < result.length; i++) {
      result[i] = values[i] * (1 + JITTER * result[i]);
    }
    return result;
  }

  /** Whether BᵀG⁻¹L, which came out as zero, is not zero for a load of unit size. */
  private boolean underflows() {
    double size = Dense.norm(load);
    if (size == 0 || size >= 1e-50) {
      return false;
    }
    double[] unit = Vectors.scaled(load, Math.scalb(1.0, -Math.getExponent(size)));
    return Dense.norm(normal.defect(unit).normal()) > 0;
  }
}
