package org.example;

import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.problem.TimeSteps;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.Flow;
import dev.riesz.api.spline.SplineSettings;
import dev.riesz.api.spline.Unknown;
import dev.riesz.api.spline.WeakForm;
import java.util.List;
import java.util.Optional;

/**
 * A puff of a parent species drifts along x, spreads, and decays into a daughter that decays too:
 *
 * <pre>
 * ∂a/∂t + ∂a/∂x − D Δa = −λ a
 * ∂b/∂t + ∂b/∂x − D Δb =  λ a − κ b
 * </pre>
 */
public final class DecayChain implements ProblemFamily {
  private static final Unknown PARENT = Unknown.scalar("parent");
  private static final Unknown DAUGHTER = Unknown.scalar("daughter");
  private static final SplineSettings SPACES =
      SplineSettings.of(24, 24).withUnknowns(PARENT, DAUGHTER);
  private static final Setting<Double> END = TimeSteps.END.withDefault(0.5);
  private static final Setting<Integer> STEPS = TimeSteps.STEPS.withDefault(100);

  /** The variance of the puff at t = 0. */
  private static final double VARIANCE = 0.004;

  @Override
  public String name() {
    return "decay-chain";
  }

  @Override
  public String description() {
    return "Two species in time: a drifting puff that decays into a daughter";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.log("diffusion", 1e-6, 1e-2).withDefault(1e-3),
        Parameter.linear("lambda", 0, 8).withDefault(4),
        Parameter.linear("kappa", 0, 8).withDefault(1));
  }

  @Override
  public List<Setting<?>> settings() {
    return SPACES.settings(END, STEPS);
  }

  @Override
  public Optional<TimeSteps> time(Settings settings) {
    return Optional.of(new TimeSteps(settings.get(END), settings.get(STEPS)));
  }

  @Override
  public Problem build(ProblemRequest request) {
    Coefficient diffusion = Coefficient.parameter("diffusion");
    Coefficient lambda = Coefficient.parameter("lambda");
    WeakForm form = SPACES.weakForm(request);
    for (Unknown species : List.of(PARENT, DAUGHTER)) {
      Coefficient decay = species.equals(PARENT) ? lambda : Coefficient.parameter("kappa");
      form.on(species)
          .mass(Coefficient.ONE, BilinearForm.MASS)
          .operator(Coefficient.ONE, (u, v, p) -> u.dx() * v.value())
          .operator(diffusion, BilinearForm.STIFFNESS)
          .operator(decay, BilinearForm.MASS)
          .initial(mu -> exact(species, mu))
          .fix(form.boundary(), mu -> exact(species, mu))
          .flowNorm(
              mu ->
                  Flow.wind(p -> 1, p -> 0)
                      .diffusion(p -> diffusion.at(mu))
                      .reaction(p -> decay.at(mu)))
          .quantity("total_" + species.name())
          .add(Coefficient.ONE, (u, p) -> u.value());
    }
    form.block(PARENT, DAUGHTER).operator(lambda, (a, v, p) -> -a.value() * v.value());
    return form.assemble()
        .exactFields(
            mu ->
                List.of(
                    NamedField.of("parent", exact(PARENT, mu)),
                    NamedField.of("daughter", exact(DAUGHTER, mu))))
        .build();
  }

  /** A Gaussian that drifts and spreads, times the species' share from Bateman's equations. */
  private static Field exact(Unknown species, Parameters mu) {
    double t = mu.get(TimeSteps.TIME);
    double lambda = mu.get("lambda");
    double gap = lambda - mu.get("kappa");
    double born = gap == 0 ? lambda * t : lambda * Math.expm1(gap * t) / gap;
    double share = Math.exp(-lambda * t) * (species.equals(PARENT) ? 1 : born);
    double variance = VARIANCE + 2 * mu.get("diffusion") * t;
    double peak = share * VARIANCE / variance;
    return x ->
        peak * Math.exp(-(Math.pow(x[0] - 0.25 - t, 2) + Math.pow(x[1] - 0.5, 2)) / (2 * variance));
  }
}
