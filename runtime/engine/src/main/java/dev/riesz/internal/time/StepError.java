package dev.riesz.internal.time;

import dev.riesz.api.problem.TimeSteps;
import dev.riesz.api.text.Numbers;
import java.util.Optional;
import java.util.function.Function;

/** Follows a run, to tell at its end whether the steps were short enough. */
final class StepError {
  /** A smaller relative error is never blamed on the steps. */
  private static final double NOTED = 0.01;

  /** Errors count against at least this share of the peak, so that what is left over has none. */
  private static final double FADED = 0.01;

  private final TimeSteps time;
  private final ContentNorm norm;
  private final LocalErrors local;
  private final StepComparison comparison;
  private double last;
  private double peak;
  private double rootOfSquares;

  /** Relative errors, at the end time and as the root of the mean square over the run. */
  record Estimate(double end, double mean) {
    double larger() {
      return Math.max(end, mean);
    }
  }

  StepError(TimeSteps time, ContentNorm norm) {
    this.time = time;
    this.norm = norm;
    local = new LocalErrors(norm);
    comparison = new StepComparison(time, norm);
  }

  void add(int step, double[] content) {
    local.add(content);
    comparison.add(step, content);
    last = norm.of(content);
    peak = Math.max(peak, last);
    rootOfSquares = Math.hypot(rootOfSquares, last);
  }

  /** What an error relative to the last state is multiplied by, if that has faded. */
  double weightOfEnd() {
    return peak == 0 ? 1 : last / endSize();
  }

  /** The sum of the local errors if that is harmless, or else what another run shows. */
  Estimate estimate(double meshError, Function<StepComparison, StepComparison.Sizes> otherRun) {
    Estimate cheap = relative(new StepComparison.Sizes(local.sum(), local.sum()));
    return tooLarge(cheap, meshError) ? relative(otherRun.apply(comparison)) : cheap;
  }

  Optional<String> warning(Estimate estimate, double meshError) {
    if (!tooLarge(estimate, meshError)) {
      return Optional.empty();
    }
    double enough = time.count() * Math.sqrt(3 * estimate.larger() / Math.max(NOTED, meshError));
    double unit = Math.pow(10, Math.floor(Math.log10(enough)));
    return Optional.of(
        "The time steps are too long: they cause an estimated relative error of %s%%. Raise time.steps from %s to %s or more."
            .formatted(
                Numbers.rounded(100 * estimate.larger(), estimate.larger() < 0.995 ? 2 : 3),
                time.count(),
                (long) (Math.ceil(enough / unit) * unit)));
  }

  private static boolean tooLarge(Estimate estimate, double meshError) {
    return estimate.larger() > Math.min(0.1, Math.max(NOTED, meshError));
  }

  private Estimate relative(StepComparison.Sizes error) {
    return new Estimate(
        share(error.end(), endSize()),
        share(error.mean(), rootOfSquares / Math.sqrt(time.count() + 1.0)));
  }

  private double endSize() {
    return Math.max(last, FADED * peak);
  }

  private static double share(double error, double size) {
    return error == 0 ? 0 : Math.min(1, error / size);
  }
}
