package dev.riesz.internal.offline;

import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.online.Convergence;
import dev.riesz.internal.online.OnlineSolver;
import dev.riesz.internal.online.Subspace;
import dev.riesz.internal.online.WarmStart;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.system.TrainingPoints;
import dev.riesz.internal.work.QuietWork;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Walks through the box, and adds the solution wherever the subspace so far would fail the check.
 */
final class SubspaceTraining {
  /** Points solved at once. It is fixed, so that the model does not depend on the threads. */
  private static final int BATCH = 4;

  /** Unseen points do a little worse than tried ones, so training aims below the tolerance. */
  private static final double MARGIN = 0.03;

  /** Limits the stored products, which every warm solve reads once. */
  private static final double MOST_PRODUCT_ENTRIES = 4e6;

  /** The work for each vector grows with the square of the number of terms. */
  private static final int MOST_TERMS = 100;

  private static final int MOST_ROUNDS = 3;

  private final Offline offline;
  private final OnlineChoices choices;
  private final Work work;

  /** Whether a point's guess passed, the residual if its solve failed, and what it teaches. */
  private record Trial(boolean passed, double reached, Optional<double[]> lesson) {}

  SubspaceTraining(Offline offline, OnlineChoices choices, Work work) {
    this.offline = offline;
    this.choices = choices;
    this.work = work;
  }

  Subspace run(int mostVectors, Map<String, String> facts, List<String> warnings) {
    CheckedSystem system = offline.system(work);
    Subspace subspace = Subspace.empty(system.terms().size());
    int limit =
        Math.min(
            mostVectors, (int) Math.sqrt(2 * MOST_PRODUCT_ENTRIES / subspace.products().size()));
    if (limit == 0 || system.terms().size() > MOST_TERMS) {
      facts.put(
          "Warm start",
          limit == 0 ? "none" : "none, since B has over %s terms".formatted(MOST_TERMS));
      return subspace;
    }
    int passesNeeded = Math.max(1, 64 * Math.min(4, system.space().dimension()));
    TrainingPoints points = new TrainingPoints(system.space());
    List<Trial> trials = new ArrayList<>();
    subspace = subspace.withAmplification(1);
    // The error check is calibrated on the finished subspace, and may then ask for more vectors.
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int before = subspace.size();
      subspace = grow(subspace, points, limit, passesNeeded, trials);
      if (subspace.size() == before) {
        break;
      }
      subspace =
          subspace.withAmplification(
              offline.solver(aimingAt(0), subspace, work).warmStart().measureAmplification(work));
    }
    work.progress("Finding the warm start", 1000, 1000);
    List<Trial> last = trials.subList(Math.max(0, trials.size() - 16), trials.size());
    long passed = last.stream().filter(Trial::passed).count();
    facts.put(
        "Warm start",
        "%s vectors from %s points; it passed the check at once at %s of the last %s"
            .formatted(subspace.size(), trials.size(), passed, last.size()));
    if (passed == 0
        && subspace.size() == limit
        && offline
            .preconditioners(work)
            .named(choices.preconditioner(), work)
            .key()
            .equals("direct")) {
      // A direct factor converges in one step from anywhere, so a guess that fails saves nothing.
      facts.put(
          "Warm start", "none, since %s vectors were too few to pass the check".formatted(limit));
      subspace = Subspace.empty(system.terms().size());
    }
    double worst = trials.stream().mapToDouble(Trial::reached).max().orElse(0);
    if (worst > choices.tolerance()) {
      warnings.add(
          "At %s of %s training points the residual stayed above solver.tolerance, at up to %s. Expect the same in solves, or raise the tolerance."
              .formatted(
                  trials.stream().filter(trial -> trial.reached() > choices.tolerance()).count(),
                  trials.size(),
                  Numbers.rounded(worst, 2)));
    }
    return subspace;
  }

  private Subspace grow(
      Subspace start, TrainingPoints points, int limit, int passesNeeded, List<Trial> trials) {
    Subspace subspace = start;
    int passes = 0;
    while (subspace.size() < limit
        && passes < passesNeeded
        && trials.size() < 10 * limit + MOST_ROUNDS * passesNeeded) {
      work.progress(
          "Finding the warm start",
          Math.max(1000L * subspace.size() / limit, 1000L * passes / passesNeeded),
          1000);
      for (Trial trial : attempt(points.take(Math.min(BATCH, passesNeeded)), subspace)) {
        trials.add(trial);
        int before = subspace.size();
        if (trial.lesson().isPresent() && before < limit) {
          subspace = subspace.plus(trial.lesson().get(), offline.system(work), work);
        }
        passes = subspace.size() > before ? 0 : passes + 1;
      }
    }
    return subspace;
  }

  private List<Trial> attempt(List<Parameters> points, Subspace subspace) {
    Work quiet = new QuietWork(work);
    double goal = MARGIN * choices.tolerance();
    double errorLimit = new Convergence(choices.tolerance()).errorLimit();
    OnlineSolver solver = offline.solver(aimingAt(MARGIN * goal), subspace, work);
    Trial[] trials = new Trial[points.size()];
    work.parallel(
        trials.length,
        i -> {
          WarmStart.Guess guess = solver.warmStart().guess(points.get(i), quiet);
          boolean passed = guess.residual() <= choices.tolerance() && guess.error() <= errorLimit;
          trials[i] = new Trial(passed, 0, Optional.empty());
          // No vector helps a guess whose error cannot be estimated.
          boolean errorIsLarge = Double.isFinite(guess.error()) && guess.error() > 0.3 * errorLimit;
          if (guess.residual() > goal || errorIsLarge) {
            Solution solved = solver.solve(points.get(i), quiet);
            double[] x = solved.coefficients();
            // Where rounding sets the floor, a solution that is no better holds only noise.
            boolean teaches =
                (guess.residual() > goal && solved.residual() < 0.2 * guess.residual())
                    || (errorIsLarge && subspace.distance(x) > 1e-5 * errorLimit);
            trials[i] =
                new Trial(
                    passed,
                    solved.converged() ? 0 : solved.residual(),
                    teaches ? Optional.of(x) : Optional.empty());
          }
        });
    return List.of(trials);
  }

  private OnlineChoices aimingAt(double tolerance) {
    return new OnlineChoices(
        choices.solver(),
        choices.settings(),
        tolerance,
        300,
        "auto",
        false,
        false,
        true,
        List.of());
  }
}
