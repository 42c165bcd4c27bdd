package dev.riesz.api.problem;

/** How the test space is chosen. */
public enum Method {
  /** Optimal test functions from an enriched test space. */
  OPTIMAL,
  /** The trial space itself: the usual, unstabilised method. */
  GALERKIN
}
