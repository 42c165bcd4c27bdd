package dev.riesz.learning;

import dev.riesz.api.Parameter;
import dev.riesz.api.Setting;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.SplineSettings;
import dev.riesz.api.spline.WeakForm;
import java.util.List;

/** Advection, diffusion and reaction on the unit square, with three parameters. */
final class WindyReaction implements ProblemFamily {
  private static final SplineSettings SPACES = SplineSettings.of(20, 20);

  @Override
  public String name() {
    return "windy-reaction";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.log("epsilon", 1e-4, 1),
        Parameter.linear("wind", -1, 1),
        Parameter.linear("reaction", 0, 10));
  }

  @Override
  public List<Setting<?>> settings() {
    return SPACES.settings();
  }

  @Override
  public Problem build(ProblemRequest request) {
    WeakForm form = SPACES.weakForm(request);
    return form.operator(Coefficient.ONE, (u, v, p) -> u.dx() * v.value())
        .operator(Coefficient.parameter("wind"), (u, v, p) -> u.dy() * v.value())
        .operator(Coefficient.parameter("epsilon"), BilinearForm.STIFFNESS)
        .operator(Coefficient.parameter("reaction"), BilinearForm.MASS)
        .load(Coefficient.ONE, (v, p) -> v.value())
        .gram(BilinearForm.STIFFNESS)
        .fix(form.sides())
        .assemble()
        .build();
  }
}
