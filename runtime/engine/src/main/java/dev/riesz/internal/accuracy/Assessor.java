package dev.riesz.internal.accuracy;

import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.internal.settings.CoreSettings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Gives the answers of one parameter cell their error estimates, and warns of the poor ones. Where
 * the test norm says that it may be blind, Galerkin's answer serves as a second opinion.
 */
public final class Assessor {
  /** An estimate above this makes an answer doubtful. */
  private static final double DOUBTFUL = 0.03;

  /** The estimate is rough anyway, so an error must be able to hide by more than this factor. */
  private static final double LEAST_HIDDEN_FACTOR = 10;

  /** An error that can reach no more than this is not worth another solve. */
  private static final double HARMLESS = 1e-4;

  /** The factor by which an error can hide is itself known only this well. */
  private static final double SLACK = 10;

  /** With a larger residual, the estimate of an unconverged answer is not that of its mesh. */
  private static final double NEARLY_SOLVED = 1e-6;

  private final ErrorEstimator estimator;
  private final BiFunction<Parameters, Work, Optional<double[]>> galerkin;
  private final Opinions recorded;
  private final Optional<Double> aim;
  private final boolean adapted;

  /**
   * Assesses with one cell's estimator.
   *
   * @param galerkin Galerkin's coefficients at a point, unless that solve fails
   * @param recorded the opinions that training took
   * @param settings the case's, which say what adaptive refinement was to reach
   */
  public Assessor(
      ErrorEstimator estimator,
      BiFunction<Parameters, Work, Optional<double[]>> galerkin,
      Opinions recorded,
      Settings settings) {
    aim = settings.find(CoreSettings.ADAPT_TOLERANCE);
    adapted = CoreSettings.adapts(settings);
    this.estimator = estimator;
    this.galerkin = galerkin;
    this.recorded = recorded;
  }

  /** The solution with its estimate. Only the problem's own load can get a second opinion. */
  public Solution assess(Solution solution, boolean ownLoad, Work work) {
    double visible = estimator.visibleError(solution, ownLoad, work);
    double factor = ownLoad ? estimator.hiddenFactor(solution.parameters(), work) : 1;
    double estimate = visible;
    if (mayHide(visible, factor)) {
      estimate =
          recorded
              .ratioAt(factor)
              .map(ratio -> Math.min(1, ratio * visible))
              .orElseGet(() -> withSecondOpinion(solution, visible, factor, work));
    }
    return judged(solution, estimate, visible);
  }

  /** The relative error in a stage of a run, whose residual is set against another operator. */
  public double stageError(Solution stage, double[] thetas, Work work) {
    return estimator.visibleError(stage, thetas, true, work);
  }

  /** A solution with an estimate that was made elsewhere. */
  public Solution withEstimate(Solution solution, double estimate) {
    return judged(solution, estimate, estimate);
  }

  private Solution judged(Solution solution, double estimate, double visible) {
    Optional<Doubt> doubt = Optional.empty();
    if (estimate > DOUBTFUL && (solution.converged() || solution.residual() < NEARLY_SOLVED)) {
      doubt =
          Optional.of(
              estimate > LEAST_HIDDEN_FACTOR * visible
                  ? Doubts.hidden(estimate, estimator.system(), solution)
                  : Doubts.visible(estimate, estimator.system(), solution, adapted));
    }
    Optional<String> shortfall = Optional.empty();
    if (aim.isPresent() && estimate > aim.get()) {
      shortfall = Optional.of(Doubts.aboveAim(aim.get(), estimator.system()));
    }
    return new AssessedSolution(solution, estimate, doubt, shortfall);
  }

  /** Takes second opinions at some points, so that a trained model's solves need none. */
  public Opinions record(
      List<Parameters> points, Function<Parameters, Solution> solver, Work work) {
    Map<Double, Double> ratios = new TreeMap<>();
    for (Parameters mu : points) {
      double factor = estimator.hiddenFactor(mu, work);
      if (factor > LEAST_HIDDEN_FACTOR / Opinions.WIDEST_GAP && Double.isFinite(factor)) {
        Solution solution = solver.apply(mu);
        double visible = estimator.visibleError(solution, true, work);
        if (solution.converged() && visible > 0) {
          double ratio = withSecondOpinion(solution, visible, factor, work) / visible;
          ratios.merge(factor, ratio, Math::max);
        }
      }
    }
    return Opinions.of(ratios);
  }

  private static boolean mayHide(double visible, double factor) {
    return factor > LEAST_HIDDEN_FACTOR && visible * factor > HARMLESS;
  }

  /** Galerkin's answer may be the wrong one, so it is believed only as far as an error can hide. */
  private double withSecondOpinion(Solution solution, double visible, double factor, Work work) {
    Parameters mu = solution.parameters();
    double[] x = solution.coefficients();
    double difference =
        galerkin
            .apply(mu, work)
            .filter(other -> other.length == x.length)
            .map(other -> estimator.distance(mu, x, other))
            .orElse(1.0);
    return Math.max(visible, Math.min(Math.min(1, difference), SLACK * factor * visible));
  }
}
