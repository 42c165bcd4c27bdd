package dev.riesz.internal.report;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * The inside of one solve.
 *
 * @param solver the Krylov solver's name
 * @param preconditioner the preconditioner's name, or {@code none}
 * @param operator {@code factored} or {@code hierarchical}
 * @param warmStarted whether the first guess came from the trained subspace
 * @param firstPassIterations the iterations before any defect correction
 * @param representative G⁻¹(L − Bx), in the test basis
 * @param layout the leaves of H, if it was formed
 */
public record SolveDetails(
    String solver,
    String preconditioner,
    String operator,
    boolean warmStarted,
    int firstPassIterations,
    double[] representative,
    Optional<Supplier<BlockLayout>> layout) {}
