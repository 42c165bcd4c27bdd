package dev.riesz.internal.online;

import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.system.Defect;
import dev.riesz.internal.work.Lazy;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.report.SolveDetails;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A solution and what its check found. It keeps neither H nor a preconditioner alive. */
public final class CheckedSolution implements Solution {
  private final Problem problem;
  private final Parameters mu;
  private final double[] x;
  private final boolean converged;
  private final int iterations;
  private final double residual;
  private final double[] history;
  private final OptionalDouble errorEstimate;
  private final Optional<Compression> compression;
  private final Seconds seconds;
  private final List<String> warnings;
  private final SolveDetails details;
  private final Lazy<Optional<Field>> field;
  private final Lazy<Map<String, Double>> errors;

  CheckedSolution(
      CheckedSystem system,
      OnlineChoices choices,
      Parameters mu,
      Attempt result,
      boolean ownLoad,
      boolean warm,
      Seconds seconds,
      List<String> shared) {
    problem = system.problem();
    this.mu = mu;
    this.seconds = seconds;
    x = result.best().iterate().x();
    converged = new Convergence(choices.tolerance()).holds(result.best().evidence());
    iterations = result.iterations();
    residual = result.best().residual();
    history = result.history();
    Defect defect = result.best().iterate().defect();
    errorEstimate =
        system.isSquare()
            ? OptionalDouble.empty()
            : OptionalDouble.of(
                Math.sqrt(Math.max(0, Dense.dot(defect.plain(), defect.representative()))));
    Optional<Hierarchy.Formed> h = result.compressed().map(PointSetup.Compressed::h);
    compression = h.map(Hierarchy.Formed::summary);
    List<String> all = new ArrayList<>(shared);
    h.ifPresent(formed -> all.addAll(formed.warnings()));
    all.addAll(result.warnings());
    if (!converged) {
      all.add(SolveWarnings.notConverged(result, choices));
    }
    warnings = List.copyOf(all);
    details =
        new SolveDetails(
            choices.solver().name(),
            result.preconditioner(),
            choices.hierarchical() ? "hierarchical" : "factored",
            warm,
            result.firstPassIterations(),
            system.isSquare() ? new double[system.testSize()] : defect.representative(),
            h.map(Hierarchy.Formed::layout).map(layout -> () -> layout));
    field = new Lazy<>(work -> problem.evaluator().map(evaluator -> evaluator.field(mu, x)));
    errors = new Lazy<>(work -> ownLoad ? problem.errorsL2(mu, x) : Map.of());
  }

  @Override
  public Optional<double[]> errorIndicator() {
    if (errorEstimate.isEmpty()) {
      return Optional.empty();
    }
    return problem.evaluator().isPresent()
        ? problem.elementNorms(mu, details.representative())
        : Optional.of(NodalIndicator.of(problem, mu, details.representative()));
  }

  @Override
  public List<NamedField> fields() {
    return problem.evaluator().map(evaluator -> evaluator.fields(mu, x)).orElse(List.of());
  }

  @Override
  public SolveDetails details() {
    return details;
  }

  @Override
  public Parameters parameters() {
    return mu;
  }

  @Override
  public double[] coefficients() {
    return x.clone();
  }

  @Override
  public boolean converged() {
    return converged;
  }

  @Override
  public int iterations() {
    return iterations;
  }

  @Override
  public double residual() {
    return residual;
  }

  @Override
  public double[] history() {
    return history.clone();
  }

  @Override
  public OptionalDouble errorEstimate() {
    return errorEstimate;
  }

  @Override
  public OptionalDouble errorL2() {
    return errorsL2().values().stream().mapToDouble(error -> error).findFirst();
  }

  @Override
  public Map<String, Double> errorsL2() {
    return errors.get(Work.SERIAL);
  }

  @Override
  public Optional<Field> field() {
    return field.get(Work.SERIAL);
  }

  @Override
  public double probe(double... position) {
    Probes.check(problem, position);
    return field().orElseThrow().at(position);
  }

  @Override
  public Optional<Compression> compression() {
    return compression;
  }

  @Override
  public Seconds seconds() {
    return seconds;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return "Solution[%s%s after %s iterations, residual %s]"
        .formatted(
            mu.equals(Parameters.none()) ? "" : mu + ": ",
            converged ? "converged" : "not converged",
            iterations,
            Numbers.rounded(residual, 2));
  }
}
