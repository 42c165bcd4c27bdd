package dev.riesz.internal.bounds;

import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.Range;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.online.ForwardingSolution;
import dev.riesz.internal.online.QuantityValues;
import dev.riesz.internal.online.ReducedSolution;
import dev.riesz.internal.work.Lazy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A solution as users see it: within any bounds, with its quantities, and with a note if it
 * overshoots. Its residual and error estimates remain those of the solve.
 */
public final class ReportedSolution extends ForwardingSolution {
  private final Problem problem;
  private final Optional<double[]> bounded;
  private final Optional<String> warning;
  private final Lazy<Optional<Field>> field;
  private final Lazy<Map<String, Double>> errors;
  private final Lazy<Map<String, Double>> quantities;
  private final Lazy<Optional<String>> overshoot;

  /** With {@code ownLoad}, the solution is that of the problem's own data. */
  public ReportedSolution(
      Solution solved, Problem problem, Optional<Bounds> bounds, boolean ownLoad, Work work) {
    super(solved);
    this.problem = problem;
    Parameters mu = solved.parameters();
    Optional<Bounds> applied = bounds.filter(unused -> Vectors.isFinite(solved.coefficients()));
    bounded = applied.map(within -> within.project(mu, solved.coefficients(), work));
    warning = applied.flatMap(within -> within.warning(mu, bounded.orElseThrow()));
    field = new Lazy<>(unused -> problem.evaluator().map(e -> e.field(mu, coefficients())));
    errors = new Lazy<>(unused -> ownLoad ? problem.errorsL2(mu, coefficients()) : Map.of());
    quantities = new Lazy<>(unused -> evaluateQuantities());
    Range range = bounds.map(Bounds::range).orElse(Range.ALL);
    overshoot =
        new Lazy<>(unused -> ownLoad ? Overshoot.note(problem, this, range) : Optional.empty());
  }

  @Override
  public double[] coefficients() {
    return bounded.map(double[]::clone).orElseGet(super::coefficients);
  }

  @Override
  public Optional<Field> field() {
    return bounded.isPresent() ? field.get(Work.SERIAL) : super.field();
  }

  @Override
  public List<NamedField> fields() {
    return bounded
        .flatMap(x -> problem.evaluator().map(evaluator -> evaluator.fields(parameters(), x)))
        .orElseGet(super::fields);
  }

  @Override
  public double probe(double... position) {
    double unbounded = super.probe(position); // It also checks the position.
    return bounded.isPresent() ? field().orElseThrow().at(position) : unbounded;
  }

  @Override
  public OptionalDouble errorL2() {
    return errorsL2().values().stream().mapToDouble(error -> error).findFirst();
  }

  @Override
  public Map<String, Double> errorsL2() {
    return bounded.isPresent() ? errors.get(Work.SERIAL) : super.errorsL2();
  }

  @Override
  public Map<String, Double> quantities() {
    return quantities.get(Work.SERIAL);
  }

  @Override
  public List<String> warnings() {
    return withOwn(super.warnings());
  }

  @Override
  protected List<String> briefWarnings() {
    return withOwn(briefWarnings(inner()));
  }

  @Override
  public Optional<ReducedSolution> reduced() {
    return bounded.isPresent() ? Optional.empty() : super.reduced();
  }

  private List<String> withOwn(List<String> others) {
    return warning.isEmpty() ? others : Stream.concat(others.stream(), warning.stream()).toList();
  }

  @Override
  public List<String> notes() {
    return Stream.concat(super.notes().stream(), overshoot.get(Work.SERIAL).stream()).toList();
  }

  private Map<String, Double> evaluateQuantities() {
    if (problem.quantities().isEmpty()) {
      return Map.of();
    }
    if (reduced().isPresent()) {
      return super.quantities();
    }
    double[] x = coefficients();
    return QuantityValues.of(problem.quantities(), parameters(), x);
  }
}
