package dev.riesz.internal.online;

import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.linalg.internal.factor.RefinedSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The words for what may be wrong with a solve. */
public final class SolveWarnings {
  static final String ABANDONED_H =
      "Correction through H stopped gaining, so it went on with the factored operator. Lower compression.tolerance to stay with H.";
  static final String NOT_UNIQUE =
      "The solution is not unique: B has dependent columns here, to rounding, so this answer is one of many. Check the boundary conditions and the terms.";

  /** A sensitivity to rounding that leaves fewer digits than a user would assume. */
  private static final double SENSITIVE = 1e-6;

  private SolveWarnings() {}

  /** For a point where the problem's interpolated terms or its test norms do not hold. */
  public static List<String> assembledAgain(ParameterSpace space, Parameters mu) {
    String reason =
        "The interpolated terms or the test norm do not hold at %s, so the problem was assembled again for this point and solved without training or H."
            .formatted(mu);
    return Stream.concat(outsideRange(space, mu).stream(), Stream.of(reason)).toList();
  }

  /** What is known before a solve at μ. */
  public static List<String> at(Parameters mu, CheckedSystem system, OnlineChoices choices) {
    List<String> warnings = new ArrayList<>(choices.warnings());
    warnings.addAll(outsideRange(system.wholeSpace(), mu));
    warnings.addAll(system.warnings(mu));
    return warnings;
  }

  static Optional<String> sensitive(RefinedSolver.Answer answer) {
    return answer.sensitivity() > SENSITIVE
        ? Optional.of(
            "B is nearly singular here: rounding the matrices differently would change the coefficients by about %s of their size. Check the boundary conditions and the terms."
                .formatted(Numbers.rounded(Math.min(1, answer.sensitivity()), 1)))
        : Optional.empty();
  }

  public static List<String> outsideRange(ParameterSpace space, Parameters mu) {
    return space.parameters().stream()
        .filter(parameter -> !parameter.contains(mu.get(parameter.name())))
        .map(
            parameter ->
                "%s = %s is outside its range [%s, %s]. The answer is still checked, and may take longer; to widen the range, set parameters.%s.min and max."
                    .formatted(
                        parameter.name(),
                        Numbers.brief(mu.get(parameter.name())),
                        Numbers.brief(parameter.min()),
                        Numbers.brief(parameter.max()),
                        parameter.name()))
        .toList();
  }

  static String notConverged(Attempt result, OnlineChoices choices) {
    double residual = result.best().residual();
    if (result.best().reference().filter(answer -> !answer.solvable()).isPresent()) {
      return "Not converged: the system has no solution, since B is singular here and the load is outside its range. Check the boundary conditions, and that the sources balance.";
    }
    Convergence convergence = new Convergence(choices.tolerance());
    if (convergence.residualIsSettled(result.best().evidence())
        && result.best().error() > convergence.errorLimit()) {
      return "Not converged: the true residual is only %s, but the coefficients still have a relative error of about %s. %s"
          .formatted(
              Numbers.rounded(residual, 2),
              Numbers.rounded(Math.min(1, result.best().error()), 1),
              result.iterations() >= choices.maxIterations()
                  ? "Raise solver.max-iterations."
                  : "B is singular or badly scaled here: check the boundary values, grade the mesh less, or rescale the matrices.");
    }
    String state =
        "Not converged: the true residual is %s, above solver.tolerance = %s, "
            .formatted(Numbers.rounded(residual, 2), Numbers.brief(choices.tolerance()));
    String cure =
        choices.hierarchical()
            ? "Lower compression.tolerance, or set online.operator = \"factored\"."
            : choices.preconditioner().equals("none")
                ? "Set solver.preconditioner = \"auto\"."
                : "B may be singular or badly conditioned here.";
    if (result.iterations() >= choices.maxIterations()) {
      return state
          + "after %s iterations. Raise solver.max-iterations.".formatted(result.iterations())
          + (choices.maxIterations() < 100 ? "" : " " + cure);
    }
    String reason =
        result.outcome().solved()
            ? ""
            : " (%s: %s)"
                .formatted(
                    choices.solver().name(),
                    result.outcome().name().toLowerCase(Locale.ROOT).replace('_', ' '));
    String reachable =
        residual < 0.1
            ? " A tolerance of %s can be reached.".formatted(Numbers.rounded(2 * residual, 1))
            : "";
    return state
        + "and correction has stopped gaining"
        + reason
        + "."
        + reachable
        + (residual < 1e-12 ? "" : " " + cure);
  }
}
