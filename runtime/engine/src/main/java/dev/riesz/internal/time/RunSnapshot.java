package dev.riesz.internal.time;

import dev.riesz.Snapshot;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.TimeSteps;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.bounds.Bounds;
import dev.riesz.internal.online.Probes;
import dev.riesz.internal.work.Lazy;
import dev.riesz.report.SolveDetails;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A state as users see it. Bounds cost as much as a step, so they wait until a value is read. */
final class RunSnapshot implements Snapshot {
  /** What is known only when a run has ended. */
  record Verdict(
      OptionalDouble error,
      OptionalDouble timeError,
      boolean doubtful,
      List<String> warnings,
      List<String> notes) {
    static final Verdict PENDING =
        new Verdict(OptionalDouble.empty(), OptionalDouble.empty(), false, List.of(), List.of());
  }

  /** Where a run stands. */
  record Position(int step, double time, Effort effort, Seconds seconds) {}

  private final Problem problem;
  private final Parameters mu;
  private final Position position;
  private final Verdict verdict;
  private final Lazy<double[]> x;
  private final Lazy<List<NamedField>> fields;
  private final Lazy<Map<String, Double>> errors;

  RunSnapshot(Stepper.State state, Position position, Optional<Bounds> bounds, Verdict verdict) {
    this.position = position;
    this.verdict = verdict;
    problem = state.cell().system(Work.SERIAL).problem();
    mu = state.mu();
    double[] solved = state.x();
    x = new Lazy<>(work -> bounds.map(within -> within.nearest(solved, work)).orElse(solved));
    fields =
        new Lazy<>(
            work -> problem.evaluator().map(own -> own.fields(mu, x.get(work))).orElse(List.of()));
    errors = new Lazy<>(work -> problem.errorsL2(mu, x.get(work)));
  }

  @Override
  public int step() {
    return position.step();
  }

  @Override
  public double time() {
    return position.time();
  }

  @Override
  public int setUps() {
    return position.effort().setUps();
  }

  @Override
  public Parameters parameters() {
    return mu.with(TimeSteps.TIME, time());
  }

  @Override
  public double[] coefficients() {
    return x.get(Work.SERIAL).clone();
  }

  @Override
  public boolean converged() {
    return position.effort().converged();
  }

  @Override
  public int iterations() {
    return (int) Math.min(Integer.MAX_VALUE, position.effort().iterations());
  }

  @Override
  public double residual() {
    return position.effort().residual();
  }

  @Override
  public double[] history() {
    return stage().map(Solution::history).orElseGet(() -> new double[0]);
  }

  @Override
  public OptionalDouble errorEstimate() {
    return stage().map(Solution::errorEstimate).orElse(OptionalDouble.empty());
  }

  @Override
  public OptionalDouble relativeErrorEstimate() {
    return verdict.error();
  }

  @Override
  public OptionalDouble timeErrorEstimate() {
    return verdict.timeError();
  }

  @Override
  public boolean doubtful() {
    return verdict.doubtful();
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
    return fields().stream().findFirst().map(first -> first.components().get(0));
  }

  @Override
  public List<NamedField> fields() {
    return fields.get(Work.SERIAL);
  }

  @Override
  public double probe(double... at) {
    Probes.check(problem, at);
    return field().orElseThrow().at(at);
  }

  @Override
  public Map<String, Double> quantities() {
    Map<String, Double> values = new LinkedHashMap<>();
    problem.quantities().forEach((name, q) -> values.put(name, q.at(mu, x.get(Work.SERIAL))));
    return Collections.unmodifiableMap(values);
  }

  @Override
  public Optional<Compression> compression() {
    return stage().flatMap(Solution::compression);
  }

  @Override
  public Optional<double[]> errorIndicator() {
    return stage().flatMap(Solution::errorIndicator);
  }

  @Override
  public SolveDetails details() {
    return stage()
        .map(Solution::details)
        .orElseGet(
            () ->
                new SolveDetails(
                    "none", "none", "factored", false, 0, new double[0], Optional.empty()));
  }

  @Override
  public Seconds seconds() {
    return position.seconds();
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(position.effort().warnings().stream(), verdict.warnings().stream())
        .toList();
  }

  @Override
  public List<String> notes() {
    return verdict.notes();
  }

  @Override
  public String toString() {
    return "Snapshot[%s: %s, residual %s]"
        .formatted(
            parameters(),
            converged() ? "converged" : "not converged",
            Numbers.rounded(residual(), 2));
  }

  private Optional<Solution> stage() {
    return position.effort().last();
  }
}
