package dev.riesz.internal.time;

import dev.riesz.api.problem.TimeSteps;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.time.StepComparison.Other;
import java.util.Optional;
import java.util.function.BiFunction;

/** Follows a run, to tell at its end whether the steps were short enough. */
final class StepError {
  /** A smaller relative error is never blamed on the steps, and a larger one always is. */
  private static final double HARMLESS = 0.01;

  private static final double HARMFUL = 0.1;

  /** The estimate is known to about this factor, so the advice aims as far below the limit. */
  private static final double MARGIN = 3;

  private final TimeSteps time;
  private final LocalErrors local;
  private final StepComparison comparison;

  StepError(TimeSteps time, ContentNorm norm) {
    this.time = time;
    local = new LocalErrors(norm);
    comparison = new StepComparison(time, norm);
  }

  void add(int step, double[] content) {
    local.add(content);
    comparison.add(step, content);
  }

  /**
   * The relative error: the sum of the local errors if that is harmless, or else what another run
   * shows.
   *
   * @param switched whether the load has jumped, perhaps in the middle of a longer step
   */
  RunError estimate(
      RunScale scale,
      double meshError,
      boolean switched,
      BiFunction<StepComparison, Other, RunError> otherRun) {
    double limit = limit(meshError);
    RunError error = scale.relative(new RunError(local.sum(), local.sum()));
    if (error.larger() <= limit) {
      return error;
    }
    error = scale.relative(otherRun.apply(comparison, comparison.cheapest()));
    boolean unsure =
        switched
            && comparison.cheapest() == Other.LONGER
            && error.larger() > limit
            && error.larger() < MARGIN * limit;
    return unsure ? scale.relative(otherRun.apply(comparison, Other.SHORTER)) : error;
  }

  Optional<String> warning(double error, double meshError) {
    if (error <= limit(meshError)) {
      return Optional.empty();
    }
    double enough = time.count() * Math.sqrt(MARGIN * error / limit(meshError));
    double unit = Math.pow(10, Math.floor(Math.log10(enough)));
    return Optional.of(
        "The time steps are too long: they cause an estimated relative error of %s%%. Raise time.steps from %s to %s or more."
            .formatted(
                Numbers.rounded(100 * error, error < 0.995 ? 2 : 3),
                time.count(),
                (long) (Math.ceil(enough / unit) * unit)));
  }

  /** Shorter steps gain little once their error is below that of the mesh. */
  private static double limit(double meshError) {
    return Math.min(HARMFUL, Math.max(HARMLESS, meshError));
  }
}
