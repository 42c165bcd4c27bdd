package dev.riesz.problems.internal.erikssonjohnson;

import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.problem.Range;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.LinearForm;
import dev.riesz.api.spline.ProductField;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.SplineSettings;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.layers.OutflowLayer;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** −ε Δu + ∂ₓu = 0 on the unit square, with u = sin(kπy) at x = 0 and u = 0 on the other sides. */
public final class ErikssonJohnson implements ProblemFamily {
  private static final SplineSettings SPACES = SplineSettings.of(32, 32).onUnitBoxOnly();
  private static final Setting<String> BOUNDARY =
      Setting.choice(
          "equation.boundary",
          List.of("weak", "strong"),
          "How boundary values are imposed; strong needs a mesh that resolves the layer.");
  private static final Setting<Integer> MODE =
      Setting.integer("equation.mode", 1, Integer.MAX_VALUE, "The k of the inflow sin(k pi y).")
          .withDefault(1);

  @Override
  public String name() {
    return "eriksson-johnson";
  }

  @Override
  public String description() {
    return "Advection-diffusion on the unit square, with an outflow layer of width epsilon";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(OutflowLayer.EPSILON);
  }

  @Override
  public List<Setting<?>> settings() {
    return SPACES.settings(BOUNDARY, MODE);
  }

  @Override
  public void check(Parameters mu) {
    OutflowLayer.check(mu);
  }

  @Override
  public Problem build(ProblemRequest request) {
    int mode = request.settings().get(MODE);
    double wave = mode * Math.PI;
    boolean strong = request.settings().get(BOUNDARY).equals("strong");
    Coefficient epsilon = Coefficient.parameter("epsilon");
    Field inflow = x -> Math.sin(wave * x[1]);
    Set<Side> left = Set.of(Side.LEFT);
    WeakForm form =
        SPACES
            .weakForm(request)
            .operator(Coefficient.ONE, (u, v, p) -> u.dx() * v.value())
            .operator(epsilon, BilinearForm.STIFFNESS);
    if (strong) {
      form.fix(form.sides()).fix(left, Coefficient.ONE, inflow);
    } else {
      form.operator(left, Coefficient.ONE, BilinearForm.MASS)
          .load(left, Coefficient.ONE, (v, p) -> p.valueOf(inflow) * v.value())
          .operator(form.sides(), epsilon, BilinearForm.WEAK_VALUE)
          .load(left, epsilon, LinearForm.weakValue(inflow));
    }
    form.flux(OutflowLayer.flux(strong ? form.boundary() : form.boundary().minus(form.boundary())));
    Problem.Builder problem =
        form.assemble()
            .impliedRange(mu -> Range.of(mode == 1 ? 0 : -1, 1))
            .exact(mu -> exact(wave, OutflowLayer.epsilon(mu)));
    if (strong) {
      problem.warning(
          OutflowLayer.unresolved(
              form,
              "Set equation.boundary = \"weak\", or mesh.grading = [\"halving\", \"uniform\"]."));
    }
    if (mode > form.breakpoints(1).length - 1) {
      problem.warning(
          mu ->
              Optional.of(
                  "The mesh cannot represent equation.mode = %s. Give several times that many mesh.elements in y."
                      .formatted(mode)));
    }
    return problem.build();
  }

  /** Written so that nothing cancels or overflows at a small ε. */
  private static Field exact(double wave, double epsilon) {
    double s = Math.hypot(1, 2 * wave * epsilon);
    double decay = 2 * epsilon * wave * wave / (1 + s);
    double atInflow = Math.expm1(-s / epsilon);
    return ProductField.of(
        x -> Math.exp(-decay * x) * Math.expm1(s * (x - 1) / epsilon) / atInflow,
        y -> Math.sin(wave * y));
  }
}
