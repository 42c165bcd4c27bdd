package dev.riesz.api.spline;

import dev.riesz.api.spline.internal.FlowCoefficients;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The coefficients of −∇·(k ∇u) + β·∇u + c u at one μ, for {@link WeakForm#flowNorm}. Each is a
 * function of the position, and zero unless given:
 *
 * <pre>{@code
 * form.flowNorm(mu -> Flow.wind(p -> 1 + p.y(), p -> 0).diffusion(p -> mu.get("epsilon")));
 * }</pre>
 *
 * <p>The norm is integrated at points of its own, so the functions may not use {@link Site#index}.
 */
public final class Flow {
  /** A coefficient as a function of the position. */
  @FunctionalInterface
  public interface Profile {
    /** The value at the point p. */
    double at(Site p);
  }

  private final FlowCoefficients coefficients;

  private Flow(FlowCoefficients coefficients) {
    this.coefficients = coefficients;
  }

  /** The wind β, with a component for each direction, or none for a still medium. */
  public static Flow wind(Profile... components) {
    return new Flow(new FlowCoefficients(List.of(components), p -> 0, p -> 0, Map.of()));
  }

  /** This flow with the diffusion k. */
  public Flow diffusion(Profile k) {
    return new Flow(
        new FlowCoefficients(
            coefficients.wind(), k, coefficients.reaction(), coefficients.valued()));
  }

  /** This flow with the reaction c. */
  public Flow reaction(Profile c) {
    return new Flow(
        new FlowCoefficients(
            coefficients.wind(), coefficients.diffusion(), c, coefficients.valued()));
  }

  /**
   * Says that u = g on these sides, except where g is NaN. Values that {@link WeakForm#weakValue}
   * imposes need no mention.
   */
  public Flow valueOn(Set<Side> sides, Profile g) {
    Map<Side, Profile> valued = new HashMap<>(coefficients.valued());
    sides.forEach(side -> valued.put(side, g));
    return new Flow(
        new FlowCoefficients(
            coefficients.wind(), coefficients.diffusion(), coefficients.reaction(), valued));
  }

  FlowCoefficients coefficients() {
    return coefficients;
  }
}
