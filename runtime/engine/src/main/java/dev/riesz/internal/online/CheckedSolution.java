package dev.riesz.internal.online;

import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Lazy;
import dev.riesz.report.SolveDetails;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A solution and what its check found. */
public final class CheckedSolution implements Solution {
  private final Problem problem;
  private final Parameters mu;
  private final Findings found;
  private final Seconds seconds;
  private final Lazy<Optional<Field>> field;
  private final Lazy<Map<String, Double>> errors;

  CheckedSolution(
      CheckedSystem system, Parameters mu, boolean ownLoad, Findings found, Seconds seconds) {
    problem = system.problem();
    this.mu = mu;
    this.found = found;
    this.seconds = seconds;
    field =
        new Lazy<>(
            work -> problem.evaluator().map(evaluator -> evaluator.field(mu, found.x().get())));
    errors =
        new Lazy<>(
            work ->
                ownLoad && !problem.exactFields(mu).isEmpty()
                    ? problem.errorsL2(mu, found.x().get())
                    : Map.of());
  }

  @Override
  public Optional<double[]> errorIndicator() {
    if (errorEstimate().isEmpty()) {
      return Optional.empty();
    }
    return problem.evaluator().isPresent()
        ? problem.elementNorms(mu, details().representative())
        : Optional.of(NodalIndicator.of(problem, mu, details().representative()));
  }

  @Override
  public List<NamedField> fields() {
    return problem
        .evaluator()
        .map(evaluator -> evaluator.fields(mu, found.x().get()))
        .orElse(List.of());
  }

  @Override
  public SolveDetails details() {
    return found.details().get();
  }

  @Override
  public Parameters parameters() {
    return mu;
  }

  @Override
  public double[] coefficients() {
    return found.x().get().clone();
  }

  @Override
  public boolean converged() {
    return found.converged();
  }

  @Override
  public int iterations() {
    return found.iterations();
  }

  @Override
  public double residual() {
    return found.residual();
  }

  @Override
  public double[] history() {
    return found.history().clone();
  }

  @Override
  public OptionalDouble errorEstimate() {
    return found.errorEstimate();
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
    return found.compression();
  }

  @Override
  public Seconds seconds() {
    return seconds;
  }

  @Override
  public List<String> warnings() {
    return found.warnings();
  }

  @Override
  public String toString() {
    return "Solution[%s%s after %s iterations, residual %s]"
        .formatted(
            mu.equals(Parameters.none()) ? "" : mu + ": ",
            converged() ? "converged" : "not converged",
            iterations(),
            Numbers.rounded(residual(), 2));
  }
}
