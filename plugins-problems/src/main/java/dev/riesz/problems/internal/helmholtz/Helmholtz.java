package dev.riesz.problems.internal.helmholtz;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.ProductField;
import dev.riesz.api.spline.SplineSettings;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.api.text.Numbers;
import java.util.List;

/** Δu + κ² u = f with strong boundary values, for the solution sin(κπx) sin(κπy). */
public final class Helmholtz implements ProblemFamily {
  private static final SplineSettings SPACES = SplineSettings.of(20, 20);

  @Override
  public String name() {
    return "helmholtz";
  }

  @Override
  public String description() {
    return "The Helmholtz equation on the unit square, with wave number kappa";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.linear("kappa", 1, 10));
  }

  @Override
  public List<Setting<?>> settings() {
    return SPACES.settings();
  }

  @Override
  public void check(Parameters mu) {
    if (kappa(mu) <= 0) {
      throw new BadInputException(
          "kappa = %s is not a wave number. Give a positive value, such as 2.5."
              .formatted(Numbers.brief(kappa(mu))));
    }
  }

  @Override
  public Problem build(ProblemRequest request) {
    WeakForm form = SPACES.weakForm(request);
    Waves waves = new Waves(form.breakpoints(0), form.breakpoints(1));
    return form.operator(Coefficient.ONE, (u, v, p) -> -u.gradDot(v))
        .operator(Coefficient.of("kappa^2", mu -> kappa(mu) * kappa(mu)), BilinearForm.MASS)
        .source(mu -> wave(kappa(mu), kappa(mu) * kappa(mu) * (1 - 2 * Math.PI * Math.PI)))
        .fix(form.sides(), mu -> wave(kappa(mu), 1))
        .gram(BilinearForm.STIFFNESS)
        .assemble()
        .exact(mu -> wave(kappa(mu), 1))
        .warning(mu -> waves.nearResonance(kappa(mu)))
        .warning(mu -> waves.unresolved(kappa(mu)))
        .build();
  }

  private static double kappa(Parameters mu) {
    return mu.get("kappa");
  }

  private static Field wave(double kappa, double amplitude) {
    return ProductField.of(
        x -> amplitude * Math.sin(kappa * Math.PI * x), y -> Math.sin(kappa * Math.PI * y));
  }
}
