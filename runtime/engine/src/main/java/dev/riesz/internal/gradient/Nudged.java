package dev.riesz.internal.gradient;

import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import dev.riesz.internal.online.ForwardingSolution;
import dev.riesz.internal.online.Probes;
import dev.riesz.internal.online.QuantityValues;
import dev.riesz.internal.online.ReducedSolution;
import dev.riesz.internal.work.Lazy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A solution's outputs for other coefficients, at a point close to its own. */
final class Nudged extends ForwardingSolution {
  private final Problem problem;
  private final Parameters mu;
  private final double[] x;
  private final Lazy<List<NamedField>> fields;
  private final Lazy<Map<String, Double>> quantities;

  Nudged(Solution original, Problem problem, Parameters mu, double[] x) {
    super(original);
    this.problem = problem;
    this.mu = mu;
    this.x = x;
    fields = new Lazy<>(unused -> problem.evaluator().map(e -> e.fields(mu, x)).orElse(List.of()));
    quantities = new Lazy<>(unused -> QuantityValues.of(problem.quantities(), mu, x));
  }

  @Override
  public Optional<ReducedSolution> reduced() {
    return Optional.empty();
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
  public List<NamedField> fields() {
    return fields.get(Work.SERIAL);
  }

  @Override
  public Optional<Field> field() {
    return fields().stream().findFirst().map(first -> first.components().get(0));
  }

  @Override
  public double probe(double... position) {
    Probes.check(problem, position);
    return field().orElseThrow().at(position);
  }

  @Override
  public Map<String, Double> quantities() {
    return quantities.get(Work.SERIAL);
  }

  @Override
  public Map<String, Double> errorsL2() {
    return problem.errorsL2(mu, x);
  }

  @Override
  public OptionalDouble errorL2() {
    return errorsL2().values().stream().mapToDouble(error -> error).findFirst();
  }
}
