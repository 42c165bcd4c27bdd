package dev.riesz.internal.online;

import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.internal.algebra.Products;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Lazy;
import dev.riesz.linalg.internal.kernel.Pool;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Solves one problem with one choice of online settings. Safe to share between threads. */
public final class OnlineSolver {
  private final OnlineParts parts;
  private final OnlineChoices choices;
  private final Pool<double[]> operatorValues;
  private final WarmStart warmStart;

  public OnlineSolver(OnlineParts parts, OnlineChoices choices) {
    this.parts = parts;
    this.choices = choices;
    operatorValues =
        new Pool<>(() -> new double[parts.system().affineOperator().pattern().entries()]);
    warmStart = new WarmStart(parts, this::borrowing);
  }

  /** Solves for the problem's own load. */
  public Solution solve(Parameters mu, Work work) {
    return borrowing(mu, work, point -> solverFor(point).solve(work));
  }

  /** Solves for other loads, which share B, H and the preconditioner. */
  public List<Solution> solve(Parameters mu, List<double[]> loads, Work work) {
    return borrowing(mu, work, point -> solverFor(point).solve(loads, work));
  }

  /** The set-up at one point, which keeps its factors for as long as it is held. */
  public PointSolver at(Parameters mu, Work work) {
    return solverFor(setUp(mu, operatorValues::take, work));
  }

  public WarmStart warmStart() {
    return warmStart;
  }

  private PointSolver solverFor(PointSetup point) {
    return new PointSolver(parts, choices, warmStart, point);
  }

  /** The array for the entries of B is large, so it serves one point after another. */
  private <T> T borrowing(Parameters mu, Work work, Function<PointSetup, T> task) {
    List<double[]> borrowed = new ArrayList<>();
    Supplier<double[]> values =
        () -> {
          borrowed.add(operatorValues.take());
          return borrowed.get(0);
        };
    T result = task.apply(setUp(mu, values, work));
    borrowed.forEach(operatorValues::give);
    return result;
  }

  private PointSetup setUp(Parameters mu, Supplier<double[]> values, Work work) {
    work.checkCancelled();
    CheckedSystem system = parts.system();
    double[] thetas = system.thetas(mu);
    Lazy<SparseMatrix> entries =
        new Lazy<>(unused -> system.affineOperator().at(thetas, values.get()));
    Products operator =
        system
            .kroneckerOperator(work)
            .map(fast -> fast.at(thetas))
            .orElseGet(() -> Products.of(entries.get(work)));
    return new PointSetup(mu, thetas, operator, entries, parts, choices.preconditioner());
  }
}
