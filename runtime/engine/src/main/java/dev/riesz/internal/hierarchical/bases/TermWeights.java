package dev.riesz.internal.hierarchical.bases;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.internal.system.DiscreteSystem;
import java.util.Arrays;

/**
 * The tree holds the terms wₖ G⁻¹Bₖ, weighted so that their coefficients stay within ±1 over the
 * box. One tolerance on the weighted terms then serves every point.
 *
 * @param weights each wₖ
 * @param dominant the terms projected on the leading singular vectors of W, which give its norm;
 *     none if δ is absolute
 */
public record TermWeights(double[] weights, Cores dominant) {
  private static final int WEIGHING_POINTS = 129;

  /**
   * A term that is tiny throughout the parameter box is still stored as if it had this share of the
   * norm, since it may be larger at a μ outside the box.
   */
  private static final double LEAST_SHARE = 0.01;

  /**
   * Where terms cancel, W is far smaller than they are. They are stored to at most this factor more
   * accurately for it.
   */
  private static final double MOST_CANCELLATION = 1e4;

  /**
   * W at one point, as {@code norm} times a sum of the weighted terms.
   *
   * @param norm a lower estimate of ‖W‖₂, or 1 if δ is absolute
   * @param coefficients of the weighted terms
   */
  public record Point(double norm, double[] coefficients) {}

  static TermWeights of(
      DiscreteSystem system, LinearOperator gram, ParameterBox box, boolean relative, Work work) {
    int terms = system.terms().size();
    Cores projected = DominantSubspace.cores(system, gram, box, work);
    Cores dominant = relative ? projected : Cores.NONE;
    double[] weights = new double[terms];
    for (Parameters mu : box.spread(WEIGHING_POINTS)) {
      double[] thetas = system.thetas(mu);
      double norm = norm(dominant, thetas);
      Arrays.setAll(weights, k -> Math.max(weights[k], Math.abs(thetas[k]) / norm));
    }
    double[] norms = new double[terms];
    double largest = relative ? 1 : 0;
    for (int k = 0; k < terms; k++) {
      double[] alone = new double[terms];
      alone[k] = 1;
      norms[k] = DominantSubspace.norm(projected.at(alone));
      if (relative) {
        weights[k] = Math.min(weights[k], MOST_CANCELLATION / norms[k]);
      } else {
        largest = Math.max(largest, weights[k] * norms[k]);
      }
    }
    for (int k = 0; k < terms; k++) {
      double weight = Math.max(weights[k], LEAST_SHARE * largest / norms[k]);
      weights[k] = weight > 0 && Double.isFinite(weight) ? weight : 1;
    }
    return new TermWeights(weights, dominant);
  }

  /** The point with these θ. */
  public Point at(double[] thetas) {
    double norm = norm(dominant, thetas);
    double[] coefficients = new double[thetas.length];
    Arrays.setAll(coefficients, k -> thetas[k] / norm / weights[k]);
    return new Point(norm, coefficients);
  }

  private static double norm(Cores dominant, double[] thetas) {
    double norm = DominantSubspace.norm(dominant.at(thetas));
    return norm > 0 && Double.isFinite(norm) ? norm : 1;
  }
}
