package dev.riesz.api.spline.internal;

import dev.riesz.api.spline.Side;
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
 *      + ∫_ΓD 9p k² v²/h³
 * </pre>
 *
 * <p>Here hᵢ is the element's width over the trial degree p, and ρ = √Σ(βᵢ/Lᵢ)² + |c| is the rate
 * at which the wind and the reaction renew a domain of extents Lᵢ.
 */
record FlowNorm(int degree, double[] extents) {
  /** The share of the squared local rate that keeps G definite along a closed streamline. */
  private static final double DEFINITE = 1e-9;

  /** The ratio between the ends of a cell in the share of diffusion, as a natural logarithm. */
  private static final double DIFFUSION_SPAN = Math.log(5);

  /** The same for the strength of the operator at one place against the rest of the domain. */
  private static final double CONTRAST_SPAN = Math.log(16);

  /** The angle through which the wind may turn within a cell. */
  private static final double ANGLE_SPAN = 0.2;

  /** Diffusion across an element below this share of ρ no longer changes the norm's shape. */
  private static final double FAINT = 0.2;

  int dimension() {
    return extents.length;
  }

  /** ρ. */
  double renewalRate(FlowCoefficients flow, Site p) {
    double sum = 0;
    for (int d = 0; d < dimension(); d++) {
      sum += square(flow.wind(d, p) / extents[d]);
    }
    return Math.sqrt(sum) + Math.abs(flow.reaction().at(p));
  }

  /** The rate of diffusion across an element. */
  double diffusionRate(FlowCoefficients flow, Site p) {
    double sum = 0;
    for (int d = 0; d < dimension(); d++) {
      sum += square(degree / p.width(d));
    }
    return flow.diffusion().at(p) * sum;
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
    for (double extent : extents) {
      sum += 1 / square(extent);
    }
    return flow.diffusion().at(p) * sum;
  }

  /**
   * The integrand over the domain.
   *
   * @param idleRate stands in where the wind, the diffusion and the reaction are all zero
   */
  NormForm inside(FlowCoefficients flow, double idleRate) {
    return new NormForm(
        p -> {
          double k = flow.diffusion().at(p);
          double rho = renewalRate(flow, p);
          double growth = flow.divergence(p) - flow.reaction().at(p);
          double rate = rho + spreadingRate(flow, p);
          double mass = rate == 0 ? square(idleRate) : DEFINITE * square(rate);
          double[] wind = new double[dimension()];
          double[] stiffness = new double[dimension()];
          for (int d = 0; d < wind.length; d++) {
            wind[d] = flow.wind(d, p);
            stiffness[d] = 3 * square(k * degree / p.width(d)) + k * rho;
          }
          return (u, v, unused) -> {
            double adjointU = growth * u.value();
            double adjointV = growth * v.value();
            double sum = mass * u.value() * v.value();
            for (int d = 0; d < wind.length; d++) {
              adjointU += wind[d] * u.derivative(d);
              adjointV += wind[d] * v.derivative(d);
              sum += stiffness[d] * u.derivative(d) * v.derivative(d);
            }
            return sum + adjointU * adjointV;
          };
        });
  }

  /** The integrand over a side. */
  NormForm onSide(FlowCoefficients flow, Side side) {
    return new NormForm(
        p -> {
          double h = depth(p);
          double outflow = outflow(flow, p);
          double weight =
              flow.hasValue(side, p)
                  ? square(Math.max(0, outflow)) + 9 * degree * square(flow.diffusion().at(p) / h)
                  : square(outflow);
          return (u, v, unused) -> weight / h * u.value() * v.value();
        });
  }

  /**
   * Numbers that describe the norm at some sites, up to a constant factor, and that may each change
   * by 1 before another G is needed: the shares of diffusion and reaction, the wind's turn from a
   * usual flow's, and the operator's strength against its mean over the sites.
   */
  double[] shape(FlowCoefficients flow, FlowCoefficients usual, List<Site> sites) {
    int stride = dimension() + 3;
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
      shape[i * stride] -= sum / active;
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
    shape[at] = strength > 0 ? Math.log(strength) / CONTRAST_SPAN : Double.NaN;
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
