package dev.riesz.cli.internal.solve;

import dev.riesz.api.Parameter;
import dev.riesz.api.Setting;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.SplineSettings;
import dev.riesz.api.spline.Unknown;
import dev.riesz.api.spline.WeakForm;
import java.util.List;

/**
 * The L² projections of a vector, swirl = k (−y, x), and of a scalar, heat = k (x + 2y). The spaces
 * hold both exactly.
 */
public final class SwirlAndHeat implements ProblemFamily {
  private static final Unknown SWIRL = Unknown.vector("swirl");
  private static final Unknown HEAT = Unknown.scalar("heat");
  private static final SplineSettings SPACES = SplineSettings.of(3, 3).withUnknowns(SWIRL, HEAT);

  @Override
  public String name() {
    return "swirl-and-heat";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.linear("k", 1, 3));
  }

  @Override
  public List<Setting<?>> settings() {
    return SPACES.settings();
  }

  @Override
  public Problem build(ProblemRequest request) {
    WeakForm form = SPACES.weakForm(request);
    project(form, SWIRL.component(0), x -> -x[1]);
    project(form, SWIRL.component(1), x -> x[0]);
    project(form, HEAT, x -> x[0] + 2 * x[1]);
    return form.assemble()
        .exactFields(
            mu -> {
              double k = mu.get("k");
              return List.of(
                  NamedField.of("swirl", x -> -k * x[1], x -> k * x[0]),
                  // Too large by a quarter, so that its relative error is 0.2.
                  NamedField.of("heat", x -> 1.25 * k * (x[0] + 2 * x[1])));
            })
        .build();
  }

  private static void project(WeakForm form, Unknown field, Field f) {
    form.on(field)
        .operator(Coefficient.ONE, (u, v, p) -> u.value() * v.value())
        .load(Coefficient.parameter("k"), (v, p) -> p.valueOf(f) * v.value());
  }
}
