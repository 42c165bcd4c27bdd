package dev.riesz.internal.online;

import dev.riesz.Solution;
import dev.riesz.api.Work;
import dev.riesz.internal.settings.OnlineChoices;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Solves any number of right-hand sides at one μ, and checks each. They share B, H, the
 * preconditioner and the error check. Safe to share between threads.
 */
public final class PointSolver {
  private final OnlineParts parts;
  private final OnlineChoices choices;
  private final Convergence convergence;
  private final WarmStart warmStart;
  private final PointSetup point;
  private final List<String> warnings;

  PointSolver(OnlineParts parts, OnlineChoices choices, WarmStart warmStart, PointSetup point) {
    this.parts = parts;
    this.choices = choices;
    this.warmStart = warmStart;
    this.point = point;
    convergence = new Convergence(choices.tolerance());
    warnings = SolveWarnings.at(point.mu, parts.system(), choices);
  }

  /** Solves for the problem's own load. */
  public Solution solve(Work work) {
    Supplier<Attempt> attempt = () -> fromGuess(warmStart.ownEquations(point, work), true, work);
    return timed(true, () -> List.of(attempt.get())).get(0);
  }

  /** Solves for other loads. */
  public List<Solution> solve(List<double[]> loads, Work work) {
    return timed(false, () -> attempts(loads, work));
  }

  /** Solves for another load, from coefficients that are likely to be near, as in a time step. */
  public Solution solveFrom(double[] near, double[] load, Work work) {
    Supplier<Attempt> attempt =
        () -> {
          LoadEquations equations = LoadEquations.of(point, load, work);
          return byFactor(equations, work)
              .orElseGet(
                  () -> {
                    Iterate guess = equations.at(near.clone());
                    return correct(
                        equations, guess.residual() < 1 ? guess : equations.atZero(), work);
                  });
        };
    return timed(false, () -> List.of(attempt.get())).get(0);
  }

  /**
   * Solves BᵀG⁻¹(L − Bx) + g = 0, which is [G B; Bᵀ 0] [r; x] = [L; −g]. Tangent and adjoint
   * equations have this form. A square B has r = 0 and takes no g.
   *
   * @param trialLoad g, with an entry for each trial function; ignored if B is square
   */
  public Solution solveSaddle(double[] load, double[] trialLoad, Work work) {
    double[] g = point.operator.isSquare() ? new double[0] : trialLoad;
    Supplier<Attempt> attempt =
        () -> {
          LoadEquations equations = new LoadEquations(point, load, g, Optional.empty(), work);
          return byFactor(equations, work)
              .orElseGet(() -> correct(equations, equations.atZero(), work));
        };
    return timed(false, () -> List.of(attempt.get())).get(0);
  }

  /** A saddle-point factor's own answer, if it passes the checks. That saves two solves with G. */
  private Optional<Attempt> byFactor(LoadEquations equations, Work work) {
    if (choices.hierarchical()
        || choices.maxIterations() == 0
        || point.inverse(work).operators().saddle().isEmpty()
        || !(point.errorCheck(work) instanceof ErrorCheck.ByInverse check)) {
      return Optional.empty();
    }
    PointSetup.Inverse inverse = point.inverse(work);
    double[] x = new double[point.operator.columns()];
    inverse.operators().normal().apply(equations.normalLoad(), x);
    Iterate iterate = equations.at(x);
    Judged answer =
        Judged.of(iterate, false, check.examine(equations, iterate, choices.tolerance(), work));
    double[] history = {iterate.residual()};
    return Optional.of(Attempt.withoutSolver(answer, inverse.source().key(), history))
        .filter(unused -> convergence.holds(answer.evidence()));
  }

  private List<Attempt> attempts(List<double[]> loads, Work work) {
    Attempt[] attempts = new Attempt[loads.size()];
    if (LoadBatch.applies(loads.size(), choices, point, work)) {
      work.parallel(
          (loads.size() + LoadBatch.SIZE - 1) / LoadBatch.SIZE,
          batch -> {
            int from = batch * LoadBatch.SIZE;
            List<double[]> some =
                loads.subList(from, Math.min(loads.size(), from + LoadBatch.SIZE));
            List<Optional<Attempt>> solved = LoadBatch.solve(some, convergence, point, work);
            for (int i = 0; i < solved.size(); i++) {
              attempts[from + i] = solved.get(i).orElse(null);
            }
          });
    }
    work.parallel(
        attempts.length,
        i -> {
          if (attempts[i] == null) {
            attempts[i] = fromGuess(LoadEquations.of(point, loads.get(i), work), false, work);
          }
        });
    return List.of(attempts);
  }

  private Attempt fromGuess(LoadEquations equations, boolean ownLoad, Work work) {
    Judged start = warmStart.start(point, equations, ownLoad, work);
    if (start.residual() > convergence.tolerance() && start.error() <= convergence.errorLimit()) {
      boolean atFloor = equations.isAtRoundingFloor(start.iterate());
      start =
          Judged.of(
              start.iterate(), atFloor, new ErrorCheck.Finding(start.error(), Optional.empty()));
    }
    return convergence.holds(start.evidence())
        ? Attempt.withoutSolver(start, "none")
        : correct(equations, start.iterate(), work);
  }

  private Attempt correct(LoadEquations equations, Iterate start, Work work) {
    return new DefectCorrection(choices, point, equations, start, work).run();
  }

  private List<Solution> timed(boolean ownLoad, Supplier<List<Attempt>> task) {
    double waited = parts.clock().claim();
    long start = System.nanoTime();
    List<Attempt> attempts = task.get();
    double elapsed = (System.nanoTime() - start) * 1e-9;
    double offline = Math.min(elapsed, parts.clock().claim());
    double compress =
        attempts.stream()
            .flatMap(attempt -> attempt.compressed().stream())
            .mapToDouble(PointSetup.Compressed::seconds)
            .max()
            .orElse(0);
    // Loads that were solved together share the time equally.
    double share = 1.0 / Math.max(1, attempts.size());
    Solution.Seconds seconds =
        new Solution.Seconds(
            share * (waited + offline),
            share * Math.min(compress, elapsed),
            share * Math.max(0, elapsed - offline - compress));
    boolean warm = parts.patches().at(point.mu).subspace().size() > 0;
    return attempts.stream()
        .<Solution>map(
            attempt ->
                new CheckedSolution(
                    parts.system(),
                    point.mu,
                    ownLoad,
                    Findings.of(attempt, parts.system(), choices, warm, warnings),
                    seconds))
        .toList();
  }
}
