package dev.riesz.internal.online;

import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Problem;
import dev.riesz.internal.algebra.Products;
import dev.riesz.internal.reduced.Coordinates;
import dev.riesz.internal.reduced.Monomials;
import dev.riesz.internal.reduced.Patch;
import dev.riesz.internal.reduced.Patches;
import dev.riesz.internal.reduced.ReducedOutputs;
import dev.riesz.internal.reduced.ReducedSystem;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Lazy;
import dev.riesz.internal.work.OfflineClock;
import dev.riesz.report.SolveDetails;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The online stage of one trained cell, at a cost free of the mesh. It needs neither G nor a
 * preconditioner. Safe to share between threads.
 */
public final class ReducedSolver {
  private static final double[] NO_ITERATIONS = {};

  private final CheckedSystem system;
  private final Patches patches;
  private final OnlineChoices choices;
  private final Convergence convergence;
  private final OfflineClock clock;
  private final List<Optional<Local>> locals = new ArrayList<>();

  /** One patch that has a reduced system. */
  record Local(
      Coordinates.Basis basis, ReducedSystem reduced, ReducedOutputs outputs, Problem problem) {}

  /** A solve that passed its check. */
  record Passed(
      ReducedSystem.Solved solved,
      double residual,
      OptionalDouble errorEstimate,
      List<String> warnings,
      Solution.Seconds seconds) {}

  /**
   * Serves one cell.
   *
   * @param cell its place among the model's cells
   */
  public ReducedSolver(
      CheckedSystem system, int cell, Patches patches, OnlineChoices choices, OfflineClock clock) {
    this.system = system;
    this.patches = patches;
    this.choices = choices;
    this.clock = clock;
    convergence = new Convergence(choices.tolerance());
    Problem problem = system.problem();
    int loadTerms = problem.load().affine().map(sum -> sum.terms().size()).orElse(0);
    for (Patch patch : patches.all()) {
      Coordinates.Basis basis =
          new Coordinates.Basis(cell, locals.size(), patch.subspace().digest());
      locals.add(
          patch
              .reduced()
              .filter(reduced -> reduced.fits(system.terms().size(), loadTerms))
              .map(
                  reduced ->
                      new Local(
                          basis,
                          reduced,
                          new ReducedOutputs(problem, patch.subspace(), reduced),
                          problem)));
    }
  }

  /** The converged answer for the problem's own load, or nothing if the mesh is needed. */
  public Optional<ReducedSolution> solve(Parameters mu, Work work) {
    work.checkCancelled();
    long start = System.nanoTime();
    int index = patches.indexAt(mu);
    if (locals.get(index).isEmpty() || !patches.all().get(index).contains(mu)) {
      return Optional.empty();
    }
    Local local = locals.get(index).orElseThrow();
    List<String> warnings = SolveWarnings.at(mu, system, choices);
    ReducedSystem.Solved solved = local.reduced().solve(Monomials.at(mu, system));
    ReducedSystem.Check check = solved.check(convergence.errorLimit());
    if (!convergence.holds(new Convergence.Evidence(check.residualBound(), false, check.error()))) {
      return Optional.empty();
    }
    Passed passed =
        new Passed(
            solved,
            check.residual(),
            solved.errorEstimate(),
            List.copyOf(warnings),
            new Solution.Seconds(clock.claim(), 0, (System.nanoTime() - start) * 1e-9));
    return Optional.of(solution(local, passed, mu, solved.y()));
  }

  /** The functions that some {@link Coordinates} multiply, if they are this cell's. */
  public Optional<ReducedOutputs> outputs(Coordinates.Basis basis) {
    return locals.stream()
        .flatMap(Optional::stream)
        .filter(local -> local.basis().equals(basis))
        .map(Local::outputs)
        .findFirst();
  }

  /** V y at μ, with the figures of a solve there or close by. */
  ReducedSolution solution(Local local, Passed passed, Parameters mu, double[] y) {
    Lazy<double[]> x = new Lazy<>(unused -> local.outputs().subspace().combine(y));
    Lazy<SolveDetails> details = new Lazy<>(call -> details(mu, x.get(call)));
    Findings found =
        new Findings(
            () -> x.get(Work.SERIAL),
            true,
            0,
            passed.residual(),
            NO_ITERATIONS,
            passed.errorEstimate(),
            Optional.empty(),
            passed.warnings(),
            () -> details.get(Work.SERIAL));
    Solution full = new CheckedSolution(system, mu, true, found, passed.seconds());
    return new ReducedSolution(full, this, local, passed, y);
  }

  private SolveDetails details(Parameters mu, double[] x) {
    double[] representative = new double[system.testSize()];
    if (!system.isSquare()) {
      Products b = Products.of(system.operator(system.thetas(mu)));
      system.gramSolver(Work.SERIAL).apply(b.residual(system.load(mu), x), representative);
    }
    return new SolveDetails(
        choices.solver().name(),
        "none",
        choices.operatorName(),
        true,
        0,
        representative,
        Optional.empty());
  }
}
