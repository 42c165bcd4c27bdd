package dev.riesz.internal.online;

import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.report.SolveDetails;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** A solution that passes every call on to another, for a subclass to change a few. */
public abstract class ForwardingSolution implements Solution {
  private final Solution inner;

  protected ForwardingSolution(Solution inner) {
    this.inner = inner;
  }

  /** The reduced answer behind this one. A wrapper that changes its values must give nothing. */
  public Optional<ReducedSolution> reduced() {
    return ReducedSolution.behind(inner);
  }

  /** The warnings, without any detail that only a pass over the mesh can give. */
  public static List<String> briefWarnings(Solution solution) {
    return solution instanceof ForwardingSolution wrapper
        ? wrapper.briefWarnings()
        : solution.warnings();
  }

  protected List<String> briefWarnings() {
    return warnings();
  }

  protected final Solution inner() {
    return inner;
  }

  @Override
  public double probe(String field, double... position) {
    Optional<ReducedSolution> reduced = reduced();
    return reduced.isPresent()
        ? reduced.get().probe(field, position)
        : Solution.super.probe(field, position);
  }

  @Override
  public List<NamedField> fields() {
    return inner.fields();
  }

  @Override
  public Optional<double[]> errorIndicator() {
    return inner.errorIndicator();
  }

  @Override
  public SolveDetails details() {
    return inner.details();
  }

  @Override
  public Parameters parameters() {
    return inner.parameters();
  }

  @Override
  public double[] coefficients() {
    return inner.coefficients();
  }

  @Override
  public boolean converged() {
    return inner.converged();
  }

  @Override
  public int iterations() {
    return inner.iterations();
  }

  @Override
  public double residual() {
    return inner.residual();
  }

  @Override
  public double[] history() {
    return inner.history();
  }

  @Override
  public OptionalDouble errorEstimate() {
    return inner.errorEstimate();
  }

  @Override
  public OptionalDouble relativeErrorEstimate() {
    return inner.relativeErrorEstimate();
  }

  @Override
  public boolean doubtful() {
    return inner.doubtful();
  }

  @Override
  public OptionalDouble errorL2() {
    return inner.errorL2();
  }

  @Override
  public Map<String, Double> errorsL2() {
    return inner.errorsL2();
  }

  @Override
  public Optional<Field> field() {
    return inner.field();
  }

  @Override
  public double probe(double... position) {
    return inner.probe(position);
  }

  @Override
  public Optional<Compression> compression() {
    return inner.compression();
  }

  @Override
  public Seconds seconds() {
    return inner.seconds();
  }

  @Override
  public Map<String, Double> quantities() {
    return inner.quantities();
  }

  @Override
  public boolean hasGradients() {
    return inner.hasGradients();
  }

  @Override
  public Map<String, Double> gradient(ToDoubleFunction<Solution> output) {
    return inner.gradient(output);
  }

  @Override
  public List<String> warnings() {
    return inner.warnings();
  }

  @Override
  public List<String> notes() {
    return inner.notes();
  }

  @Override
  public String toString() {
    return inner.toString();
  }
}
