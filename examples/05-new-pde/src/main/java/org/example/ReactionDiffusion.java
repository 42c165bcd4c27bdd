package org.example;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.ProductField;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.SplineSettings;
import java.util.List;
import java.util.Set;

/**
 * −ε ∂²u/∂x² − ∂²u/∂y² + σ u = sin(πy) on the unit square, with u = 0 on its boundary. A small ε
 * leaves a layer on the left and on the right.
 */
public final class ReactionDiffusion implements ProblemFamily {
  private static final SplineSettings SPACES = SplineSettings.of(32, 8).onUnitBoxOnly();

  @Override
  public String name() {
    return "reaction-diffusion";
  }

  @Override
  public String description() {
    return "Anisotropic reaction-diffusion with two layers";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.log("epsilon", 1e-6, 1), Parameter.linear("sigma", 0, 10));
  }

  @Override
  public List<Setting<?>> settings() {
    return SPACES.settings();
  }

  @Override
  public void check(Parameters mu) {
    if (mu.get("epsilon") <= 0 || mu.get("sigma") < 0) {
      throw new BadInputException(
          "%s is not physical. Give epsilon > 0 and sigma >= 0.".formatted(mu));
    }
  }

  @Override
  public Problem build(ProblemRequest request) {
    Coefficient epsilon = Coefficient.parameter("epsilon");
    return SPACES
        .weakForm(request)
        .operator(epsilon, (u, v, p) -> u.dx() * v.dx())
        .operator(Coefficient.ONE, (u, v, p) -> u.dy() * v.dy())
        .operator(Coefficient.parameter("sigma"), (u, v, p) -> u.value() * v.value())
        .load(Coefficient.ONE, (v, p) -> Math.sin(Math.PI * p.y()) * v.value())
        .weakValue(Set.of(Side.LEFT, Side.RIGHT), epsilon, point -> 0)
        .fix(Set.of(Side.BOTTOM, Side.TOP))
        .assemble()
        .exact(ReactionDiffusion::exact)
        .build();
  }

  private static Field exact(Parameters mu) {
    double decay = Math.PI * Math.PI + mu.get("sigma");
    double k = Math.sqrt(decay / mu.get("epsilon"));
    return ProductField.of(
        x -> 1 - (Math.exp(-k * x) + Math.exp(k * (x - 1))) / (1 + Math.exp(-k)),
        y -> Math.sin(Math.PI * y) / decay);
  }
}
