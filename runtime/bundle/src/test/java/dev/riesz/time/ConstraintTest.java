package dev.riesz.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Riesz;
import dev.riesz.Snapshot;
import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.problem.TimeSteps;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.SplineSettings;
import dev.riesz.api.spline.Unknown;
import dev.riesz.api.spline.WeakForm;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** A vector with a mass, a pressure without one, and strong values that depend on the time. */
class ConstraintTest {
  /** Stokes flow with u = (y², 0) cos t and p = (x − ½) cos t, which the trial space holds. */
  private static final class PulsingFlow implements ProblemFamily {
    private static final Unknown VELOCITY = Unknown.vector("velocity");
    private static final Unknown PRESSURE = Unknown.scalar("pressure").withZeroMean();
    private static final SplineSettings SPACES =
        SplineSettings.of(3, 3).withUnknowns(VELOCITY, PRESSURE);

    @Override
    public String name() {
      return "pulsing-flow";
    }

    @Override
    public String description() {
      return "Unsteady Stokes flow";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public List<Setting<?>> settings() {
      return SPACES.settings(TimeSteps.END, TimeSteps.STEPS);
    }

    @Override
    public Optional<TimeSteps> time(Settings settings) {
      return TimeSteps.from(settings);
    }

    @Override
    public Problem build(ProblemRequest request) {
      Coefficient cos = mu -> Math.cos(mu.get(TimeSteps.TIME));
      Coefficient sin = mu -> Math.sin(mu.get(TimeSteps.TIME));
      WeakForm form = SPACES.weakForm(request);
      form.on(VELOCITY)
          .mass(Coefficient.ONE, BilinearForm.MASS)
          .operator(Coefficient.ONE, BilinearForm.STIFFNESS)
          .gram(BilinearForm.STIFFNESS)
          .fix(form.boundary());
      form.on(PRESSURE).gram(BilinearForm.MASS);
      form.block(PRESSURE, VELOCITY)
          .operator(Coefficient.ONE, (p, v, at) -> -p.value() * v.divergence());
      form.block(VELOCITY, PRESSURE)
          .operator(Coefficient.ONE, (u, q, at) -> -u.divergence() * q.value());
      form.on(VELOCITY.component(0))
          .initial(mu -> x -> x[1] * x[1])
          .fix(form.boundary(), cos, x -> x[1] * x[1])
          .load(sin, (v, at) -> -at.y() * at.y() * v.value())
          .load(cos, (v, at) -> -v.value());
      return form.assemble()
          .exactFields(
              mu ->
                  List.of(
                      NamedField.of("velocity", x -> x[1] * x[1] * cos.at(mu), x -> 0),
                      NamedField.of("pressure", x -> (x[0] - 0.5) * cos.at(mu))))
          .build();
    }
  }

  @Test
  void theVelocityIsOfSecondOrderAndThePressureOfFirst() {
    Map<String, Double> coarse = errors(640);
    Map<String, Double> fine = errors(1280);
    ToDoubleFunction<String> order =
        field -> Math.log(coarse.get(field) / fine.get(field)) / Math.log(2);
    assertThat(order.applyAsDouble("velocity")).isCloseTo(2, within(0.15));
    assertThat(order.applyAsDouble("pressure")).isCloseTo(1, within(0.15));
  }

  private static Map<String, Double> errors(int steps) {
    try (Riesz riesz = Riesz.builder().plugin(new PulsingFlow()).build()) {
      Case given = Case.of("pulsing-flow").with("time.end", 1).with("time.steps", steps);
      Snapshot end = riesz.prepareTransient(given).solve(Parameters.none());
      assertThat(end.converged()).isTrue();
      return end.errorsL2();
    }
  }
}
