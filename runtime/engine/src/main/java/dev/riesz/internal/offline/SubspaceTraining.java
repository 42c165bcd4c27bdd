package dev.riesz.internal.offline;

import dev.riesz.Solution;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.internal.online.Convergence;
import dev.riesz.internal.online.OnlineSolver;
import dev.riesz.internal.online.WarmStart;
import dev.riesz.internal.reduced.Patch;
import dev.riesz.internal.reduced.Patches;
import dev.riesz.internal.reduced.Subspace;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.TrainingPoints;
import dev.riesz.internal.work.QuietWork;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The greedy search for one subspace: walks through a box, and adds the solution wherever the
 * subspace so far would fail the check.
 */
final class SubspaceTraining {
  /** Points solved at once. It is fixed, so that the model does not depend on the threads. */
  private static final int BATCH = 4;

  /** Unseen points do a little worse than tried ones, so training aims below the tolerance. */
  private static final double MARGIN = 0.1;

  /** Snapshots are solved far below the aim, so that their own errors need no vectors. */
  private static final double SNAPSHOT_MARGIN = 1e-3;

  /** The same for the error, whose estimate has a margin of its own. */
  private static final double ERROR_MARGIN = 0.3;

  /** A vector must reduce the residual or the error at its own point to this share. */
  private static final double GAIN = 0.1;

  private static final int MOST_CALIBRATIONS = 3;
  private static final int RECENT = 16;

  private final Offline offline;
  private final OnlineChoices choices;
  private final ParameterSpace box;
  private final Work work;
  private final TrainingPoints points;
  private final int passesNeeded;
  private final List<Snapshot> snapshots = new ArrayList<>();
  private final List<Trial> trials = new ArrayList<>();
  private Subspace subspace;
  private int calibratedSize;
  private int calibrations;
  private int passes;

  /** A solution that is in the subspace. */
  record Snapshot(Parameters mu, double[] x) {}

  /**
   * One point.
   *
   * @param guess the residual of its guess
   * @param guessError the estimated error of that guess
   * @param errorPerResidual the true error of that guess over its residual; zero if not solved
   * @param passed whether that guess passed the check
   * @param stalledAt the residual at which its solve ended, if that did not converge; else zero
   */
  record Trial(
      double guess, double guessError, double errorPerResidual, boolean passed, double stalledAt) {}

  /** Starts from those of some known solutions that lie in the box. */
  SubspaceTraining(
      Offline offline, OnlineChoices choices, ParameterSpace box, List<Snapshot> known, Work work) {
    this.offline = offline;
    this.choices = choices;
    this.box = box;
    this.work = work;
    points = new TrainingPoints(box);
    passesNeeded = Math.max(1, 64 * Math.min(4, box.dimension()));
    subspace = Subspace.empty(offline.system(work).terms().size()).withAmplification(1);
    Patch patch = new Patch(box, subspace, Optional.empty());
    known.stream().filter(snapshot -> patch.contains(snapshot.mu())).forEach(this::learn);
  }

  /** Adds vectors up to a size, and returns whether fewer were enough. */
  boolean growTo(int size) {
    while (subspace.size() < size && trials.size() < 10 * size + MOST_CALIBRATIONS * passesNeeded) {
      if (passes < passesNeeded) {
        work.progress(
            "Finding the subspace",
            Math.max(1000L * subspace.size() / size, 1000L * passes / passesNeeded),
            1000);
        tryPoints(points.take(Math.min(BATCH, passesNeeded)), size);
      } else if (calibratedSize < subspace.size() && calibrations < MOST_CALIBRATIONS - 1) {
        // The error estimate is calibrated on a finished subspace, and may then ask for more.
        double before = subspace.estimatedError(1);
        calibrate();
        double worst =
            trials.subList(trials.size() - passesNeeded, trials.size()).stream()
                .mapToDouble(trial -> trial.guessError() / before)
                .max()
                .orElseThrow();
        passes = errorIsLarge(subspace.estimatedError(worst)) ? 0 : passes;
      } else {
        break;
      }
    }
    return subspace.size() < size;
  }

  /** The subspace, with its error estimate calibrated. */
  Subspace finish() {
    if (calibratedSize < subspace.size()) {
      calibrate();
    }
    return subspace;
  }

  /** The guess of the subspace so far. */
  WarmStart.Guess guess(Parameters mu) {
    return solver().warmStart().guess(mu, new QuietWork(work));
  }

  List<Snapshot> snapshots() {
    return snapshots;
  }

  List<Trial> trials() {
    return trials;
  }

  List<Trial> recentTrials() {
    return trials.subList(Math.max(0, trials.size() - RECENT), trials.size());
  }

  /** The share of the decades down to the aim that recent guesses have covered. */
  double headway() {
    // Earlier guesses came from a much smaller subspace.
    int recent = Math.max(BATCH, Math.min(RECENT, subspace.size() / 4));
    double[] residuals =
        trials.stream()
            .skip(Math.max(0, trials.size() - recent))
            .mapToDouble(Trial::guess)
            .sorted()
            .toArray();
    return residuals.length == 0
        ? 1
        : Math.log(residuals[(3 * residuals.length - 1) / 4])
            / Math.log(MARGIN * choices.tolerance());
  }

  private void calibrate() {
    subspace = solver().warmStart().calibrated(work);
    calibratedSize = subspace.size();
    calibrations++;
  }

  private void tryPoints(List<Parameters> batch, int size) {
    OnlineSolver solver = solver();
    Trial[] outcomes = new Trial[batch.size()];
    Snapshot[] lessons = new Snapshot[batch.size()];
    work.parallel(
        outcomes.length, i -> outcomes[i] = attempt(solver, batch.get(i), x -> lessons[i] = x));
    for (int i = 0; i < outcomes.length; i++) {
      trials.add(outcomes[i]);
      boolean learnt = lessons[i] != null && subspace.size() < size && learnIfUseful(lessons[i]);
      passes = learnt ? 0 : passes + 1;
    }
  }

  private Trial attempt(OnlineSolver solver, Parameters mu, Consumer<Snapshot> lesson) {
    Work quiet = new QuietWork(work);
    WarmStart.Guess guess = solver.warmStart().guess(mu, quiet);
    double stalledAt = 0;
    double errorPerResidual = 0;
    if (missesTheAim(guess)) {
      Solution solved = solver.solve(mu, quiet);
      double[] x = solved.coefficients();
      lesson.accept(new Snapshot(mu, x));
      double[] error = guess.x().clone();
      Dense.axpy(-1, x, error);
      errorPerResidual = Dense.norm(error) / Dense.norm(x) / guess.residual();
      stalledAt = solved.converged() ? 0 : solved.residual();
    }
    boolean passed = guess.passes(new Convergence(choices.tolerance()));
    return new Trial(guess.residual(), guess.error(), errorPerResidual, passed, stalledAt);
  }

  /** No vector helps a guess whose error cannot be estimated. */
  private boolean errorIsLarge(double error) {
    return Double.isFinite(error)
        && error > ERROR_MARGIN * new Convergence(choices.tolerance()).errorLimit();
  }

  /**
   * An earlier point of the batch may have taught the same. And where rounding limits the guesses,
   * a solution that is as good as in the span does not improve even its own.
   */
  private boolean learnIfUseful(Snapshot snapshot) {
    WarmStart.Guess before = guess(snapshot.mu());
    Subspace smaller = subspace;
    if (!missesTheAim(before) || !learn(snapshot)) {
      return false;
    }
    WarmStart.Guess after = guess(snapshot.mu());
    if (after.residual() < GAIN * before.residual() || after.error() < GAIN * before.error()) {
      return true;
    }
    subspace = smaller;
    snapshots.remove(snapshots.size() - 1);
    return false;
  }

  private boolean missesTheAim(WarmStart.Guess guess) {
    return guess.residual() > MARGIN * choices.tolerance() || errorIsLarge(guess.error());
  }

  private boolean learn(Snapshot snapshot) {
    int before = subspace.size();
    subspace = subspace.plus(snapshot.x(), offline.system(work), work);
    return subspace.size() > before && snapshots.add(snapshot);
  }

  private OnlineSolver solver() {
    return offline.solver(
        choices.forTraining(SNAPSHOT_MARGIN * choices.tolerance()),
        Patches.single(box, subspace),
        work);
  }
}
