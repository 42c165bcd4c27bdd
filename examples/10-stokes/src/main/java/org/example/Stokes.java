package org.example;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.SplineSettings;
import dev.riesz.api.spline.Unknown;
import dev.riesz.api.spline.WeakForm;
import java.util.List;

/**
 * −ν Δu + ∇p = f and div u = 0, with velocity and pressure of the same degree. The walls shear the
 * fluid, and a fixed force stirs an eddy into it, which is the stronger the lower the viscosity.
 */
public final class Stokes implements ProblemFamily {
  private static final Unknown VELOCITY = Unknown.vector("velocity");
  private static final Unknown PRESSURE = Unknown.scalar("pressure").withZeroMean();
  private static final SplineSettings SPACES =
      SplineSettings.of(16, 16).withUnknowns(VELOCITY, PRESSURE);

  /** The exact solution is u = (y, 0) + EDDY / ν and this p, on any domain. */
  private static final Field P = x -> cos(PI * x[0]) * cos(PI * x[1]);

  private static final List<Field> EDDY =
      List.of(x -> sin(PI * x[0]) * cos(PI * x[1]), x -> -cos(PI * x[0]) * sin(PI * x[1]));

  private static final List<Field> FORCE =
      List.of(
          x -> (2 * PI * PI - PI) * sin(PI * x[0]) * cos(PI * x[1]),
          x -> -(2 * PI * PI + PI) * cos(PI * x[0]) * sin(PI * x[1]));

  @Override
  public String name() {
    return "stokes";
  }

  @Override
  public String description() {
    return "Stokes flow with equal-order elements: an eddy in a shear flow";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.log("viscosity", 1e-3, 1).withDefault(1));
  }

  @Override
  public List<Setting<?>> settings() {
    return SPACES.settings();
  }

  @Override
  public void check(Parameters mu) {
    if (mu.get("viscosity") <= 0) {
      throw new BadInputException("%s is not physical. Give viscosity > 0.".formatted(mu));
    }
  }

  @Override
  public Problem build(ProblemRequest request) {
    Coefficient nu = Coefficient.parameter("viscosity");
    Coefficient perNu = Coefficient.of("1 / viscosity", mu -> 1 / nu.at(mu));
    WeakForm form = SPACES.weakForm(request);

    form.on(VELOCITY).operator(nu, BilinearForm.STIFFNESS);
    form.block(PRESSURE, VELOCITY)
        .operator(Coefficient.ONE, (p, v, at) -> -p.value() * v.divergence());
    // Times ν, this equation has the units of the first, so one test norm suits every viscosity.
    form.block(VELOCITY, PRESSURE).operator(nu, (u, q, at) -> -u.divergence() * q.value());

    // The norms in which the equations are well posed: |∇v|² + q².
    form.on(VELOCITY).gram(BilinearForm.STIFFNESS);
    form.on(PRESSURE).gram(BilinearForm.MASS);

    for (int axis = 0; axis < 2; axis++) {
      Field force = FORCE.get(axis);
      form.on(VELOCITY.component(axis))
          .load(Coefficient.ONE, (v, at) -> at.valueOf(force) * v.value())
          .fix(form.boundary(), perNu, EDDY.get(axis));
    }
    form.on(VELOCITY.component(0)).fix(form.boundary(), Coefficient.ONE, x -> x[1]);
    return form.assemble().exactFields(Stokes::exact).build();
  }

  private static List<NamedField> exact(Parameters mu) {
    double nu = mu.get("viscosity");
    return List.of(
        NamedField.of("velocity", x -> x[1] + EDDY.get(0).at(x) / nu, x -> EDDY.get(1).at(x) / nu),
        NamedField.of("pressure", P));
  }
}
