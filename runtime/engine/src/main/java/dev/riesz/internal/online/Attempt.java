package dev.riesz.internal.online;

import dev.riesz.api.solver.Outcome;
import java.util.List;
import java.util.Optional;

/**
 * How the solve for one load ended. Whether that is converged is for {@link Convergence} to say.
 *
 * @param best the best approximation found
 * @param history the solver's own relative residual after each iteration
 * @param outcome why the Krylov solver last stopped
 * @param preconditioner the name of the last one used
 * @param compressed H, if it was formed
 */
record Attempt(
    Judged best,
    int iterations,
    int firstPassIterations,
    double[] history,
    Outcome outcome,
    String preconditioner,
    Optional<PointSetup.Compressed> compressed,
    List<String> warnings) {

  /** For an answer that took no Krylov solver, but an iteration for each entry of the history. */
  static Attempt withoutSolver(Judged answer, String preconditioner, double... history) {
    return new Attempt(
        answer,
        history.length,
        0,
        history,
        Outcome.CONVERGED,
        preconditioner,
        Optional.empty(),
        List.of());
  }
}
