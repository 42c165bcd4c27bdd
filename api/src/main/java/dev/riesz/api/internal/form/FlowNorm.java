package dev.riesz.api.internal.form;

import dev.riesz.api.spline.Site;
import java.util.List;

/**
 * The test norm that follows the flow. If ‖v‖ were ‖A*v‖, for A* the adjoint operator, the solution
 * would be the L² projection of the true one. This is a computable stand-in, in which every term
 * has the same units:
 *
 * <pre>
 * ‖v‖² = ∫ (β·∇v + (div β − c) v)² + Σᵢ ∫ (3 k²/hᵢ² + k ρ) (∂ᵢv)²
 *      + ∫_∂Ω (β·n)² v²/h, except where the wind enters through a side that has a value
 *      + ∫_ΓD 9p k² v²/h³ + ∫_ΓR transfer² v²/h
 * </pre>
 *
 * <p>Here hᵢ is the element's width over the trial degree p, and ρ = √Σ(βᵢ/Lᵢ)² + |c| is the rate
 * at which the wind and the reaction renew a domain of extents Lᵢ. For a matrix K of diffusions, k
 * ∂ᵢv becomes (K ∇v)ᵢ, and on the boundary k is n·K n.
 */
record FlowNorm(int degree, double[] extents) {
  /** The share of the squared local rate that keeps G definite along a closed streamline. */
  private static final double DEFINITE = 1e-9;

  /** The ratio between the ends of a cell in the share of diffusion, as a natural logarithm. */
  private static final double DIFFUSION_SPAN = Math.log(5);

  /** The same for the strength of the operator at one place against the rest of the domain. */
  private static final double CONTRAST_SPAN = Math.log(16);

  /** Where diffusion alone acts, a norm that misjudges the strength tenfold still serves. */
  private static final double DIFFUSIVE_CONTRAST_SPAN = Math.log(100);

  /** The angle through which the wind may turn within a cell. */
  private static final double ANGLE_SPAN = 0.2;

  /** Diffusion across an element below this share of ρ no longer changes the norm's shape. */
  private static final double FAINT = 0.2;

  /** Nor does diffusion in one direction below this share of the operator's strength. */
  private static final double FAINT_DIRECTION = 1e-3;

  int dimension() {
    return extents.length;
  }

  /** ρ. */
  double renewalRate(FlowCoefficients flow, Site p) {
    return flushingRate(flow, p) + Math.abs(flow.reaction().at(p));
  }

  /** The wind's share of ρ. */
  double flushingRate(FlowCoefficients flow, Site p) {
    double sum = 0;
    for (int d = 0; d < dimension(); d++) {
      sum += square(flow.wind(d, p) / extents[d]);
    }
    return Math.sqrt(sum);
  }

  /** The rate of diffusion across an element. */
  double diffusionRate(FlowCoefficients flow, Site p) {
    double sum = 0;
    for (int d = 0; d < dimension(); d++) {
      sum += flow.diffusion(d, d, p) * square(degree / p.width(d));
    }
    return sum;
  }

  /** β·n. */
  double outflow(FlowCoefficients flow, Site p) {
    double sum = 0;
    for (int d = 0; d < dimension(); d++) {
      sum += p.normal(d) == 0 ? 0 : p.normal(d) * flow.wind(d, p);
    }
    return sum;
  }

  /** h, across a side. */
  double depth(Site p) {
    return 3 * degree / p.penalty();
  }

  /** The rate of diffusion across the domain. */
  double spreadingRate(FlowCoefficients flow, Site p) {
    double sum = 0;
    for (int d = 0; d < dimension(); d++) {
      sum += flow.diffusion(d, d, p) / square(extents[d]);
    }
    return sum;
  }

  /**
   * The integrand over the domain.
   *
   * @param idleRate stands in where the wind, the diffusion and the reaction are all zero
   */
  NormForm inside(FlowCoefficients flow, double idleRate) {
    return new NormForm(
        p -> {
          double rho = renewalRate(flow, p);
          double growth = flow.divergence(p, dimension()) - flow.reaction().at(p);
          double rate = rho + spreadingRate(flow, p);
          double mass = rate == 0 ? square(idleRate) : DEFINITE * square(rate);
          double[] wind = new double[dimension()];
          double[][] stiffness = stiffness(flow, p, rho);
          for (int d = 0; d < wind.length; d++) {
            wind[d] = flow.wind(d, p);
          }
          return (u, v, unused) -> {
            double adjointU = growth * u.value();
            double adjointV = growth * v.value();
            double sum = mass * u.value() * v.value();
            for (int d = 0; d < wind.length; d++) {
              adjointU += wind[d] * u.derivative(d);
              adjointV += wind[d] * v.derivative(d);
              double slope = u.derivative(d);
              for (int e = 0; e < wind.length; e++) {
                sum += stiffness[d][e] * slope * v.derivative(e);
              }
            }
            return sum + adjointU * adjointV;
          };
        });
  }

  /** The matrix between ∇u and ∇v: 3 K H⁻² K + ρ K, with H the diagonal matrix of the hᵢ. */
  private double[][] stiffness(FlowCoefficients flow, Site p, double rho) {
    double[][] matrix = new double[dimension()][dimension()];
    double[] row = new double[dimension()];
    for (int i = 0; i < row.length; i++) {
      for (int d = 0; d < row.length; d++) {
        row[d] = flow.diffusion(i, d, p);
      }
      double weight = 3 * square(degree / p.width(i));
      for (int d = 0; d < row.length; d++) {
        matrix[i][d] += rho * row[d];
        for (int e = 0; e < row.length; e++) {
          matrix[d][e] += weight * row[d] * row[e];
        }
      }
    }
    return matrix;
  }

  /** The integrand over the boundary. */
  NormForm onBoundary(FlowCoefficients flow) {
    return new NormForm(
        p -> {
          double h = depth(p);
          double outflow = outflow(flow, p);
          double weight =
              Double.isNaN(flow.valued().at(p))
                  ? square(outflow) + square(flow.transfer(p))
                  : square(Math.max(0, outflow)) + 9 * degree * square(flow.diffusionAcross(p) / h);
          return (u, v, unused) -> weight / h * u.value() * v.value();
        });
  }

  /**
   * Numbers that describe the norm at some sites, up to a constant factor, and that may each change
   * by 1 before another G is needed: the shares of diffusion and reaction, the wind's turn from a
   * usual flow's, and the operator's strength against its mean over the sites.
   */
  double[] shape(FlowCoefficients flow, FlowCoefficients usual, List<Site> sites) {
    int stride = dimension() + 3 + (flow.isIsotropic() ? 0 : dimension() * dimension());
    double[] shape = new double[stride * sites.size()];
    double sum = 0;
    int active = 0;
    for (int i = 0; i < sites.size(); i++) {
      describe(flow, usual, sites.get(i), shape, i * stride);
      if (Double.isFinite(shape[i * stride])) {
        sum += shape[i * stride];
        active++;
      }
    }
    for (int i = 0; i < sites.size(); i++) {
      double diffusive = Math.min(1, Math.exp(shape[i * stride + 1] * DIFFUSION_SPAN));
      double span = CONTRAST_SPAN + diffusive * (DIFFUSIVE_CONTRAST_SPAN - CONTRAST_SPAN);
      shape[i * stride] = (shape[i * stride] - sum / active) / span;
    }
    return shape;
  }

  /** Where all the coefficients vanish the entries are not numbers, and so are not compared. */
  private void describe(
      FlowCoefficients flow, FlowCoefficients usual, Site p, double[] shape, int at) {
    double reaction = flow.reaction().at(p);
    double rho = renewalRate(flow, p);
    double diffusion = diffusionRate(flow, p);
    double[] heading = new double[dimension()];
    double advection = crossingRate(flow, p, heading);
    double strength = advection + diffusion + Math.abs(reaction);
    shape[at] = strength > 0 ? Math.log(strength) : Double.NaN;
    shape[at + 1] = Math.log((diffusion + FAINT * rho) / strength) / DIFFUSION_SPAN;
    double others = rho - Math.abs(reaction) + diffusion + FAINT * rho;
    shape[at + 2] =
        Math.copySign(Math.log1p(Math.abs(reaction) / others), reaction) / DIFFUSION_SPAN;
    double[] usualHeading = new double[dimension()];
    crossingRate(usual, p, usualHeading);
    for (int d = 0; d < dimension(); d++) {
      // The heading matters only as far as advection dominates across an element.
      shape[at + 3 + d] =
          (heading[d] - usualHeading[d]) * square(advection / strength) / ANGLE_SPAN;
    }
    int next = at + 3 + dimension();
    for (int i = 0; i < dimension() && !flow.isIsotropic(); i++) {
      for (int j = 0; j < dimension(); j++) {
        double rate = flow.diffusion(i, j, p) * degree * degree / (p.width(i) * p.width(j));
        shape[next++] =
            i == j
                ? Math.log((rate + FAINT * rho) / strength + FAINT_DIRECTION) / CONTRAST_SPAN
                : rate / strength / ANGLE_SPAN;
      }
    }
  }

  /** The same for a Robin condition, which counts once it outweighs diffusion and the outflow. */
  double transferShape(FlowCoefficients flow, Site p) {
    double others = flow.diffusionAcross(p) / depth(p) + Math.abs(outflow(flow, p));
    return Math.log1p(Math.abs(flow.transfer(p)) / others) / CONTRAST_SPAN;
  }

  /** The rate at which the wind crosses an element. Also writes its heading as a unit vector. */
  private double crossingRate(FlowCoefficients flow, Site p, double[] heading) {
    double sum = 0;
    for (int d = 0; d < dimension(); d++) {
      heading[d] = flow.wind(d, p) * degree / p.width(d);
      sum += square(heading[d]);
    }
    double rate = Math.sqrt(sum);
    for (int d = 0; d < dimension() && rate > 0; d++) {
      heading[d] /= rate;
    }
    return rate;
  }

  private static double square(double value) {
    return value * value;
  }
}
