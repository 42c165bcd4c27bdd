package dev.riesz.internal;

import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.Refinement;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.offline.OfflineCells;
import dev.riesz.internal.plugins.PluginCatalog;
import dev.riesz.internal.settings.Configuration;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.PluginCalls;
import dev.riesz.internal.system.TrainingPoints;
import dev.riesz.internal.work.QuietWork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Adaptive refinement: solve, estimate, and let the problem refine the elements where the
 * residual's Riesz representative is largest, until the estimate or the size meets its limit.
 */
final class Adaptation {
  /** Without a tolerance, refinement still ends where only rounding is left to estimate. */
  private static final double ROUNDING = 1e-9;

  /** Sizes whose factors fit in a few gigabytes. */
  private static final int MOST_UNKNOWNS = 100_000;

  private static final int MOST_UNKNOWNS_IN_3D = 30_000;

  private static final int POINTS_PER_AXIS = 3;

  private final PluginCatalog plugins;
  private final Settings settings;

  /**
   * The errors of one mesh at some parameter points.
   *
   * @param worst the largest estimate of the relative L² error
   * @param elements the root of each element's summed share of the squared estimates
   */
  private record Errors(double worst, double[] elements) {}

  Adaptation(PluginCatalog plugins, Settings settings) {
    this.plugins = plugins;
    this.settings = settings;
  }

  /** The problem on a mesh that suits one point. */
  OfflineCells toPoint(OfflineCells start, Parameters mu, Work work) {
    return run(start, () -> List.of(mu), work);
  }

  /**
   * The problem on one mesh that suits the whole parameter box. Every round takes the corners and
   * new points inside, so that a layer which moves with μ is not followed at a few places only.
   */
  OfflineCells toRange(OfflineCells start, Work work) {
    var space = start.configuration().space();
    int axes = Math.min(4, space.dimension());
    TrainingPoints points = new TrainingPoints(space);
    List<Parameters> always = new ArrayList<>(points.take(space.dimension() > 4 ? 2 : 1 << axes));
    always.add(space.complete(Parameters.none()));
    return run(
        start,
        () -> {
          List<Parameters> round = new ArrayList<>(always);
          round.addAll(points.take(POINTS_PER_AXIS * axes));
          return round.stream().distinct().toList();
        },
        work);
  }

  private OfflineCells run(OfflineCells start, Supplier<List<Parameters>> points, Work work) {
    if (!CoreSettings.adapts(settings)) {
      return start;
    }
    long began = System.nanoTime();
    // Galerkin leaves no residual to go by, so it gets the mesh that the stable method asks for.
    OfflineCells current = start.byMethod("optimal");
    double tolerance = settings.find(CoreSettings.ADAPT_TOLERANCE).orElse(ROUNDING);
    for (int round = 1; ; round++) {
      Evaluator evaluator = evaluator(current, work);
      int unknowns = current.system(work).trialSize();
      Errors errors = errors(current, points.get(), "Refining, round " + round, work);
      work.announce(
          "Round %s: %s unknowns on %s, estimated relative L2 error %s"
              .formatted(round, unknowns, evaluator.domain(), Numbers.rounded(errors.worst(), 2)));
      int limit = limit(evaluator);
      Optional<Refinement> finer =
          errors.worst() > tolerance && unknowns < limit
              ? PluginCalls.call(
                  current.configuration().family(),
                  "refining",
                  () -> evaluator.refine(errors.elements(), limit))
              : Optional.empty();
      Optional<OfflineCells> next = Optional.empty();
      if (finer.isPresent()) {
        next = Optional.of(current.refined(finer.get(), plugins));
      }
      // A problem's own count is not taken on trust, since the loop must end.
      int size = next.map(cells -> cells.system(work).trialSize()).orElse(unknowns);
      if (size <= unknowns || size > limit) {
        return current.byMethod(settings.get(CoreSettings.METHOD)).preparedSince(began);
      }
      current = next.orElseThrow();
    }
  }

  private int limit(Evaluator evaluator) {
    return settings
        .find(CoreSettings.ADAPT_MAX_UNKNOWNS)
        .orElse(evaluator.domain().dimension() == 3 ? MOST_UNKNOWNS_IN_3D : MOST_UNKNOWNS);
  }

  private static Evaluator evaluator(OfflineCells problem, Work work) {
    return problem
        .system(work)
        .problem()
        .evaluator()
        .orElseThrow(
            () ->
                new BadInputException(
                    "This problem has only matrices, so there is no mesh to refine. Leave out the adapt settings."));
  }

  private Errors errors(OfflineCells problem, List<Parameters> points, String stage, Work work) {
    Configuration configuration = problem.configuration();
    CellSolvers solvers =
        new CellSolvers(
            problem,
            OnlineChoices.of(configuration.settings(), plugins, false).forOnePoint(List.of()),
            work);
    Work quiet = new QuietWork(work);
    double worst = 0;
    double[] squares = new double[evaluator(problem, work).domain().elementCount()];
    for (int i = 0; i < points.size(); i++) {
      work.progress(stage, i, points.size());
      Parameters mu = points.get(i);
      PluginCalls.run(
          configuration.family(), "checking a point", () -> configuration.family().check(mu));
      Solution solution = solvers.at(mu, quiet).estimated(mu, quiet);
      double[] indicator = solution.errorIndicator().orElseThrow(Adaptation::noResidual);
      if (indicator.length != squares.length) {
        throw noResidual();
      }
      double estimate = solution.relativeErrorEstimate().orElseThrow(Adaptation::noResidual);
      // The norms of different parameter cells differ in scale, and the estimates do not.
      double total = Math.sqrt(Arrays.stream(indicator).map(value -> value * value).sum());
      if (total > 0 && Double.isFinite(total * estimate)) {
        worst = Math.max(worst, estimate);
        Arrays.setAll(squares, e -> squares[e] + Math.pow(estimate * indicator[e] / total, 2));
      }
    }
    work.progress(stage, points.size(), points.size());
    return new Errors(worst, Arrays.stream(squares).map(Math::sqrt).toArray());
  }

  private static BadInputException noResidual() {
    return new BadInputException(
        "Refinement needs the residual on each element, which this problem does not give. Make the test space larger than the trial space, or leave out the adapt settings.");
  }
}
