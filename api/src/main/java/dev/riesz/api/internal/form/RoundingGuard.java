package dev.riesz.api.internal.form;

import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.Site;
import java.util.List;

/**
 * Keeps the flow norm within what double precision can hold. Its diffusion terms vanish on a
 * constant only to rounding, and they grow as k²/h⁴. In a very good conductor or a tiny element
 * that rounding would outweigh the true norm of a test function that is constant there. G is then
 * not definite, or the balance of fluxes that sets the solution's level is no longer tested.
 */
final class RoundingGuard {
  /** Safely above the rounding in the diffusion terms, as a share of their size. */
  private static final double ROUNDING = 1e-13;

  private final FlowNorm norm;
  private final FlowCoefficients flow;
  private final double largestVolume;
  private final double heldRate;
  private final boolean floats;

  RoundingGuard(FlowNorm norm, FlowCoefficients flow, List<Site> inside, List<Site> boundary) {
    this.norm = norm;
    this.flow = flow;
    largestVolume = inside.stream().mapToDouble(this::relativeVolume).max().orElse(1);
    floats = boundary.stream().noneMatch(this::hasValue);
    heldRate =
        Math.max(
            inside.stream().mapToDouble(this::smoothRate).filter(r -> r > 0).min().orElse(0),
            boundary.stream().mapToDouble(this::holdingRate).max().orElse(0));
  }

  /** The integrand over the domain. With no value on any side, it gets a mass above rounding. */
  NormForm inside(NormForm form) {
    if (!floats) {
      return weighted(form);
    }
    return weighted(
        new NormForm(
            p -> {
              BilinearForm own = form.frozenAt(p);
              double rate = norm.diffusionRate(flow, p);
              double mass = ROUNDING / 4 * rate * rate;
              return (u, v, at) -> own.at(u, v, at) + mass * u.value() * v.value();
            }));
  }

  /** An integrand, scaled down where its rounding would outweigh what holds the level. */
  NormForm weighted(NormForm form) {
    return new NormForm(
        p -> {
          BilinearForm own = form.frozenAt(p);
          double ratio =
              Math.max(heldRate, norm.renewalRate(flow, p)) / norm.diffusionRate(flow, p);
          double weight = ratio * ratio / ROUNDING * Math.max(1, largestVolume / relativeVolume(p));
          return weight > 0 && weight < 1 ? (u, v, at) -> weight * own.at(u, v, at) : own;
        });
  }

  /** The norm of a smooth function of unit size, if the domain were all like this site. */
  private double smoothRate(Site p) {
    return norm.renewalRate(flow, p) + fineness() * norm.spreadingRate(flow, p);
  }

  /** How firmly a side holds the level of the material behind it. */
  private double holdingRate(Site p) {
    double transfer = 0;
    for (int d = 0; d < norm.dimension(); d++) {
      transfer += Math.abs(flow.transfer(p) * p.normal(d)) / norm.extents()[d];
    }
    return hasValue(p) ? smoothRate(p) : Math.min(smoothRate(p), fineness() * transfer);
  }

  private boolean hasValue(Site p) {
    return !Double.isNaN(flow.valued().at(p));
  }

  /** The domain's extent over h, for the largest elements. */
  private double fineness() {
    return norm.degree() * Math.pow(largestVolume, -1.0 / norm.dimension());
  }

  private double relativeVolume(Site p) {
    double volume = 1;
    for (int d = 0; d < norm.dimension(); d++) {
      volume *= p.width(d) / norm.extents()[d];
    }
    return volume;
  }
}
