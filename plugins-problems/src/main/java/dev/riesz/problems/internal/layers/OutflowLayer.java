package dev.riesz.problems.internal.layers;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.spline.QuantityForm;
import dev.riesz.api.spline.Region;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.api.text.Numbers;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The parameter ε of a unit wind along x, which makes a layer of that width at x = 1. */
public final class OutflowLayer {
  public static final Parameter EPSILON = Parameter.log("epsilon", 1e-6, 1);

  private OutflowLayer() {}

  public static double epsilon(Parameters mu) {
    return mu.get(EPSILON.name());
  }

  public static void check(Parameters mu) {
    if (epsilon(mu) <= 0) {
      throw new BadInputException(
          "epsilon = %s is not a diffusion. Give a positive value, such as 1e-3."
              .formatted(Numbers.brief(epsilon(mu))));
    }
  }

  /** Warns when the last element's Péclet number h / 2ε is above 1. */
  public static Function<Parameters, Optional<String>> unresolved(WeakForm form, String remedy) {
    double[] cuts = form.breakpoints(0);
    double width = cuts[cuts.length - 1] - cuts[cuts.length - 2];
    return mu ->
        width <= 2 * epsilon(mu)
            ? Optional.empty()
            : Optional.of(
                "The layer at x = 1 is unresolved: it is %s wide and the last element %s, so with strong boundary values the solution may be far off. %s"
                    .formatted(Numbers.rounded(epsilon(mu), 3), Numbers.rounded(width, 3), remedy));
  }

  /** The flux in the wind (1, 0). Where values are strong, it is taken from the gradient. */
  public static BiConsumer<Region, QuantityForm> flux(Region fixed) {
    return (sides, quantity) ->
        quantity
            .add(sides, Coefficient.ONE, (u, p) -> p.normal(0) * u.value())
            .add(
                sides.within(fixed),
                Coefficient.parameter(EPSILON.name()),
                (u, p) -> -u.normalDerivative())
            .addBoundaryTerms(sides);
  }
}
