package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.Flow;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.formula.Formula;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Writes the test norm that a case chooses. */
final class NormWriter {
  static final Setting<String> NORM =
      Setting.choice(
          "test.norm",
          List.of("flow", "h1"),
          "The test norm; flow follows the wind, and h1 is the less accurate one of release 1.");

  private static final Formula NO_VALUE = new Formula.Constant(Double.NaN);

  private final boolean h1;
  private final boolean outdated;

  NormWriter(ProblemRequest request) {
    h1 = request.generation() == 1 || request.settings().get(NORM).equals("h1");
    outdated = request.generation() == 1 && request.method() == Method.OPTIMAL;
  }

  void write(WeakForm form, Equation equation, Map<Side, SideData> sides) {
    if (h1) {
      form.gram(BilinearForm.STIFFNESS).gram(form.sides(), BilinearForm.MASS);
      return;
    }
    List<Function<Parameters, Flow.Profile>> wind =
        equation.wind().stream().map(NormWriter::profile).toList();
    Function<Parameters, Flow.Profile> diffusion = profile(equation.diffusion());
    Function<Parameters, Flow.Profile> reaction = profile(equation.reaction());
    Map<Side, Function<Parameters, Flow.Profile>> valued = new EnumMap<>(Side.class);
    sides.forEach(
        (side, data) ->
            valued.put(side, profile(Algebra.choose(data.dirichlet(), data.value(), NO_VALUE))));
    form.flowNorm(
        mu -> {
          Flow flow =
              Flow.wind(wind.stream().map(entry -> entry.apply(mu)).toArray(Flow.Profile[]::new))
                  .diffusion(diffusion.apply(mu))
                  .reaction(reaction.apply(mu));
          for (Map.Entry<Side, Function<Parameters, Flow.Profile>> side : valued.entrySet()) {
            flow = flow.valueOn(form.side(side.getKey().toString()), side.getValue().apply(mu));
          }
          return flow;
        });
  }

  Optional<String> warning() {
    return outdated
        ? Optional.of(
            "This model keeps the h1 test norm that it was trained in. Training it again is more accurate, since it takes the flow norm.")
        : Optional.empty();
  }

  /** It reads only the coordinates that the formula uses, so it is not sampled along the others. */
  private static Function<Parameters, Flow.Profile> profile(Formula formula) {
    List<String> names = List.copyOf(formula.variables());
    ToDoubleFunction<double[]> function = formula.compile(names);
    int[] axes = names.stream().mapToInt(Algebra.COORDINATES::indexOf).toArray();
    return mu -> {
      double[] fixed = new double[axes.length];
      Arrays.setAll(fixed, i -> axes[i] < 0 ? mu.get(names.get(i)) : 0);
      if (Arrays.stream(axes).allMatch(axis -> axis < 0)) {
        double value = function.applyAsDouble(fixed);
        return p -> value;
      }
      return p -> {
        double[] values = fixed.clone();
        for (int i = 0; i < axes.length; i++) {
          values[i] = axes[i] < 0 ? values[i] : p.coordinate(axes[i]);
        }
        return function.applyAsDouble(values);
      };
    };
  }
}
