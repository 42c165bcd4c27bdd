package dev.riesz.internal.online;

import dev.riesz.Probe;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Field;
import dev.riesz.internal.reduced.Coordinates;
import dev.riesz.internal.reduced.ReducedSystem;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An answer x = V y that has passed its check without the mesh. Its figures, probes and quantities
 * come from y. Anything else forms x on first use.
 */
public final class ReducedSolution extends ForwardingSolution {
  private final ReducedSolver solver;
  private final ReducedSolver.Local local;
  private final ReducedSolver.Passed passed;
  private final double[] y;
  private final double[] coordinates;

  ReducedSolution(
      Solution full,
      ReducedSolver solver,
      ReducedSolver.Local local,
      ReducedSolver.Passed passed,
      double[] y) {
    super(full);
    this.solver = solver;
    this.passed = passed;
    this.local = local;
    this.y = y;
    coordinates = local.outputs().coordinates(full.parameters(), y);
  }

  /** The reduced answer whose values a solution reports, if there is one. */
  public static Optional<ReducedSolution> behind(Solution solution) {
    return solution instanceof ForwardingSolution wrapper ? wrapper.reduced() : Optional.empty();
  }

  @Override
  public Optional<ReducedSolution> reduced() {
    return Optional.of(this);
  }

  /** The reduced solve, which can be differentiated. */
  public ReducedSystem.Solved solved() {
    return passed.solved();
  }

  /** The outputs for y + step · direction, at a point close to this one. It is not checked. */
  public Solution nudged(Parameters mu, double step, double[] direction) {
    double[] moved = y.clone();
    Dense.axpy(step, direction, moved);
    return solver.solution(local, passed, mu, moved);
  }

  /** Nothing if the problem's evaluator cannot combine fields. */
  public Optional<Coordinates> coordinates() {
    return local.outputs().hasFields() || local.problem().evaluator().isEmpty()
        ? Optional.of(new Coordinates(local.basis(), coordinates))
        : Optional.empty();
  }

  /** The first field, for reading at a few positions that are the same for every μ. */
  public Field fieldAtFewPoints() {
    return local.outputs().hasFields()
        ? local.outputs().component(0, 0, coordinates)
        : field().orElseThrow();
  }

  /** Nothing if only the whole vector can give it. */
  public OptionalDouble normL2() {
    return local.outputs().normL2(coordinates);
  }

  @Override
  public double probe(double... position) {
    Probes.check(local.problem(), position);
    return fieldAtFewPoints().at(position);
  }

  @Override
  public double probe(String field, double... position) {
    Probes.check(local.problem(), position);
    return Probe.of(field, position)
        .valueIn(local.outputs().hasFields() ? local.outputs().fields(coordinates) : fields());
  }

  @Override
  public Map<String, Double> quantities() {
    return QuantityValues.of(local.outputs().quantities(), parameters(), y);
  }
}
