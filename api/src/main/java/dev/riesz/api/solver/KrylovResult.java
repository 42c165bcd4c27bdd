package dev.riesz.api.solver;

/**
 * How a Krylov solve ended.
 *
 * @param outcome why it stopped
 * @param iterations how many it took
 * @param residual the solver's own estimate of {@code ‖b − A x‖ / ‖b‖}
 */
public record KrylovResult(Outcome outcome, int iterations, double residual) {}
