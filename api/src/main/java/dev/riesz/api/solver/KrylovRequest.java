package dev.riesz.api.solver;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Settings;
import java.util.function.DoubleConsumer;

/**
 * One linear system and when to stop.
 *
 * @param operator the square matrix A
 * @param preconditioner an approximate inverse of A
 * @param rhs the right-hand side b, which a solver must not change
 * @param tolerance stop when {@code ‖b − A x‖ ≤ tolerance · ‖b‖}
 * @param maxIterations stop after this many iterations
 * @param settings holds the solver's own settings
 * @param listener hears the relative residual after each iteration, and may throw to cancel
 */
public record KrylovRequest(
    LinearOperator operator,
    LinearOperator preconditioner,
    double[] rhs,
    double tolerance,
    int maxIterations,
    Settings settings,
    DoubleConsumer listener) {}
