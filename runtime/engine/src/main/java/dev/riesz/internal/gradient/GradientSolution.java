package dev.riesz.internal.gradient;

import dev.riesz.Solution;
import dev.riesz.internal.online.ForwardingSolution;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A solution whose outputs can be differentiated. */
public final class GradientSolution extends ForwardingSolution {
  private final Solution centre;
  private final List<Neighbours> neighbours;
  private final List<String> unsolved;

  /**
   * Adds gradients to a solution.
   *
   * @param centre the same solution, computed as its neighbours are
   * @param neighbours those along each parameter; none if the solve failed outright
   * @param unsolved the parameters whose tangent solves did not converge
   */
  public GradientSolution(
      Solution solution, Solution centre, List<Neighbours> neighbours, List<String> unsolved) {
    super(solution);
    this.centre = centre;
    this.neighbours = neighbours;
    this.unsolved = unsolved;
  }

  @Override
  public Map<String, Double> gradient(ToDoubleFunction<Solution> output) {
    Map<String, Double> slopes = new LinkedHashMap<>();
    parameters().asMap().keySet().forEach(name -> slopes.put(name, Double.NaN));
    double value = output.applyAsDouble(centre);
    neighbours.forEach(along -> slopes.put(along.stencil().name(), along.slope(value, output)));
    return Collections.unmodifiableMap(slopes);
  }

  @Override
  public boolean hasGradients() {
    return true;
  }

  @Override
  public boolean converged() {
    return super.converged() && unsolved.isEmpty();
  }

  @Override
  protected List<String> briefWarnings() {
    return unsolved.isEmpty() ? briefWarnings(inner()) : warnings();
  }

  @Override
  public List<String> warnings() {
    if (unsolved.isEmpty()) {
      return super.warnings();
    }
    String warning =
        "The derivatives with respect to %s did not converge. Set solver.preconditioner = \"direct\", or raise solver.tolerance or solver.max-iterations."
            .formatted(String.join(", ", unsolved));
    return Stream.concat(super.warnings().stream(), Stream.of(warning)).toList();
  }
}
