package dev.riesz.api.spline;

/**
 * A field prepared as a factor of a load, by {@link WeakForm#tabulate}. Where the field is smooth
 * it has the field's own values. Elsewhere it has values that give the right integrals, so use it
 * only as a factor, and only on the part of the domain that it was made for.
 */
public interface Tabulation {
  /** The factor at a quadrature point. */
  double at(Site p);

  /** The share of ∫|f| that plain samples at the quadrature points would miss or misplace. */
  double samplingError();
}
