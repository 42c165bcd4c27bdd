package dev.riesz.problems.internal.advection1d;

import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.problem.Range;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.ProductField;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.SplineSettings;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.layers.OutflowLayer;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** −ε u″ + u′ = 0 on (0, 1), with −ε u′(0) + u(0) = 1 and u(1) = 0. */
public final class Advection1d implements ProblemFamily {
  private static final SplineSettings SPACES =
      SplineSettings.of(10).withTrialDegree(1).onUnitBoxOnly();

  @Override
  public String name() {
    return "advection-1d";
  }

  @Override
  public String description() {
    return "Advection-diffusion on the unit interval, with an outflow layer of width epsilon";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(OutflowLayer.EPSILON);
  }

  @Override
  public List<Setting<?>> settings() {
    return SPACES.settings();
  }

  @Override
  public void check(Parameters mu) {
    OutflowLayer.check(mu);
  }

  @Override
  public Problem build(ProblemRequest request) {
    Set<Side> left = Set.of(Side.LEFT);
    WeakForm form = SPACES.weakForm(withGalerkinInTestSpace(request));
    return form.operator(Coefficient.ONE, (u, v, p) -> u.dx() * v.value())
        .operator(left, Coefficient.ONE, BilinearForm.MASS)
        .operator(Coefficient.parameter("epsilon"), BilinearForm.STIFFNESS)
        .load(left, Coefficient.ONE, (v, p) -> v.value())
        .gram(BilinearForm.STIFFNESS)
        .fix(Set.of(Side.RIGHT))
        .flux(OutflowLayer.flux(form.side("right")))
        .assemble()
        .impliedRange(mu -> Range.of(0, 1))
        .exact(mu -> exact(OutflowLayer.epsilon(mu)))
        .warning(
            OutflowLayer.unresolved(
                form, "Give more mesh.elements, with mesh.grading = \"halving\"."))
        .build();
  }

  private static Field exact(double epsilon) {
    return ProductField.of(x -> -Math.expm1((x - 1) / epsilon));
  }

  /**
   * The paper gives Galerkin the richer space, and so do we unless the case names a trial space.
   */
  private static ProblemRequest withGalerkinInTestSpace(ProblemRequest request) {
    Map<String, Object> given = request.settings().asMap();
    if (request.method() != Method.GALERKIN
        || given.containsKey("trial.degree")
        || given.containsKey("trial.continuity")) {
      return request;
    }
    Settings settings =
        request
            .settings()
            .with("trial.degree", given.getOrDefault("test.degree", 2))
            .with("trial.continuity", given.getOrDefault("test.continuity", 0));
    return new ProblemRequest(
        settings, request.parameters(), request.method(), request.files(), request.work());
  }
}
