package dev.riesz.internal.bounds;

import dev.riesz.Solution;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.Range;
import dev.riesz.api.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The note about a solution that leaves the range which a maximum principle implies. */
public final class Overshoot {
  private static final double NOTED = 0.05;

  private Overshoot() {}

  /** Only the ends that no bound holds are judged. */
  static Optional<String> note(Problem problem, Solution solution, Range bounds) {
    return note(problem, solution, bounds, problem.impliedRange(solution.parameters()));
  }

  /** The same against any range of the data, such as that over a whole run. */
  public static Optional<String> note(
      Problem problem, Solution solution, Range bounds, Range data) {
    Range implied =
        new Range(
            Double.isFinite(bounds.min()) ? Double.NEGATIVE_INFINITY : data.min(),
            Double.isFinite(bounds.max()) ? Double.POSITIVE_INFINITY : data.max());
    if (implied.equals(Range.ALL) || problem.evaluator().isEmpty() || !solution.converged()) {
      return Optional.empty();
    }
    // Coefficients bound their function, so most solutions need not be sampled.
    if (problem.expansion().isPresent()) {
      Range coefficients =
          Range.of(problem.expansion().get().whole(solution.parameters(), solution.coefficients()));
      if (excess(coefficients, implied) <= NOTED / 2 * scale(data, coefficients)) {
        return Optional.empty();
      }
    }
    Range found =
        Range.of(problem.evaluator().get().tessellation().sample(solution.field().orElseThrow()));
    if (excess(found, implied) <= NOTED * scale(data, found)) {
      return Optional.empty();
    }
    List<String> settings = new ArrayList<>();
    if (Double.isFinite(implied.min())) {
      settings.add("bounds.min = " + Numbers.rounded(implied.min(), 3));
    }
    if (Double.isFinite(implied.max())) {
      settings.add("bounds.max = " + Numbers.rounded(implied.max(), 3));
    }
    return Optional.of(
        "The solution runs from %s to %s, which is %s%% beyond the range that its data imply. Set %s to keep it inside."
            .formatted(
                Numbers.rounded(found.min(), 3),
                Numbers.rounded(found.max(), 3),
                Numbers.rounded(100 * excess(found, implied) / scale(data, found), 2),
                String.join(" and ", settings)));
  }

  private static double excess(Range found, Range implied) {
    return Math.max(implied.min() - found.min(), found.max() - implied.max());
  }

  /** The data's range; if that is open, the solution's; and for a constant, its size. */
  private static double scale(Range data, Range found) {
    double width = Double.isFinite(data.width()) ? data.width() : found.width();
    double size = Math.max(-found.min(), found.max());
    return width > 1e-6 * size ? width : size;
  }
}
