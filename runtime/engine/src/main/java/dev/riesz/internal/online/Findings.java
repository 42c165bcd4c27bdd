package dev.riesz.internal.online;

import dev.riesz.Solution;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.system.Defect;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.report.SolveDetails;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * An answer and what its check found. It keeps neither H nor a preconditioner alive.
 *
 * @param x gives the coefficients, which may be formed only then
 * @param details likewise, since they hold the residual's representative
 */
record Findings(
    Supplier<double[]> x,
    boolean converged,
    int iterations,
    double residual,
    double[] history,
    OptionalDouble errorEstimate,
    Optional<Solution.Compression> compression,
    List<String> warnings,
    Supplier<SolveDetails> details) {

  /** Of a solve on the mesh, after the warnings that were known before it. */
  static Findings of(
      Attempt attempt,
      CheckedSystem system,
      OnlineChoices choices,
      boolean warm,
      List<String> known) {
    Judged best = attempt.best();
    boolean converged = new Convergence(choices.tolerance()).holds(best.evidence());
    Optional<Hierarchy.Formed> h = attempt.compressed().map(PointSetup.Compressed::h);
    List<String> warnings = new ArrayList<>(known);
    h.ifPresent(formed -> warnings.addAll(formed.warnings()));
    warnings.addAll(attempt.warnings());
    if (!converged) {
      warnings.add(SolveWarnings.notConverged(attempt, choices));
    }
    Defect defect = best.iterate().defect();
    double[] x = best.iterate().x();
    SolveDetails details =
        new SolveDetails(
            choices.solver().name(),
            attempt.preconditioner(),
            choices.operatorName(),
            warm,
            attempt.firstPassIterations(),
            system.isSquare() ? new double[system.testSize()] : defect.representative(),
            h.map(Hierarchy.Formed::layout).map(layout -> () -> layout));
    return new Findings(
        () -> x,
        converged,
        attempt.iterations(),
        best.residual(),
        attempt.history(),
        system.isSquare()
            ? OptionalDouble.empty()
            : OptionalDouble.of(
                Math.sqrt(Math.max(0, Dense.dot(defect.plain(), defect.representative())))),
        h.map(Hierarchy.Formed::summary),
        List.copyOf(warnings),
        () -> details);
  }
}
