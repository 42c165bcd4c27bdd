package dev.riesz.report;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * How one solution was reached. Hosts do not construct this.
 *
 * @param solver the Krylov solver's name
 * @param preconditioner the preconditioner's name, or {@code none}
 * @param operator {@code factored} or {@code hierarchical}
 * @param warmStarted whether the first guess came from the trained subspace
 * @param firstPassIterations the iterations before any defect correction
 * @param representative the residual's Riesz representative G⁻¹(L − Bx), in the test basis
 * @param layout the leaves of the hierarchical matrix H, if it was formed
 */
public record SolveDetails(
    String solver,
    String preconditioner,
    String operator,
    boolean warmStarted,
    int firstPassIterations,
    double[] representative,
    Optional<Supplier<BlockLayout>> layout) {}
