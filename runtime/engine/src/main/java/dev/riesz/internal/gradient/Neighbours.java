package dev.riesz.internal.gradient;

import dev.riesz.Solution;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A solution moved a little along one parameter, from which any output can be differenced.
 *
 * @param solutions one for each point of the stencil
 */
public record Neighbours(Stencil stencil, List<Solution> solutions) {
  double slope(double atCentre, ToDoubleFunction<Solution> output) {
    return stencil.slope(
        atCentre, output.applyAsDouble(solutions.get(0)), output.applyAsDouble(solutions.get(1)));
  }
}
