package dev.riesz.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.Flow;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.SplineSettings;
import dev.riesz.api.spline.WeakForm;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The units of length, time and u must change neither the relative error nor its estimate. */
class UnitsTest {
  private static final Riesz RIESZ = Riesz.builder().plugin(new OwnFamily()).build();
  private static final List<String> SIDES =
      List.of("left", "right", "bottom", "top", "front", "back");

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void formulasGiveTheSameErrorInAnyUnits(int seed) {
    Random random = new Random(seed);
    int dimension = 1 + seed % 3;
    double[] shape = random.doubles(4).toArray();
    Solution plain = solve(dimension, shape, 1, 1, 1);
    // The first seeds take the extremes, in every combination.
    double[] units = new double[3];
    Arrays.setAll(
        units,
        i -> Math.pow(10, seed <= 8 ? 12 * (seed >> i & 1) - 6 : 12 * random.nextDouble() - 6));

    assertSame(solve(dimension, shape, units[0], units[1], units[2]), plain);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPluginGivesTheSameErrorInAnyUnitOfLength(boolean flowNorm) {
    Case source = Case.of("own").with("flow-norm", flowNorm);
    Solution plain = RIESZ.prepare(source).solve(Parameters.none());

    for (double length : new double[] {1e-6, 1e6}) {
      assertSame(
          RIESZ.prepare(source.with("mesh.box", List.of(0, length))).solve(Parameters.none()),
          plain);
    }
  }

  @Test
  void oneCallGivesAPluginTheFlowNormAndItsCells() {
    Model flow = RIESZ.prepare(Case.of("own").with("flow-norm", true));
    Model h1 = RIESZ.prepare(Case.of("own").with("flow-norm", false));

    assertThat(flow.problem().cells().all()).hasSizeBetween(2, 8);
    assertThat(flow.solve(Parameters.none()).errorL2().orElseThrow()).isLessThan(0.025);
    assertThat(h1.solve(Parameters.none()).errorL2().orElseThrow()).isGreaterThan(0.2);
  }

  private static void assertSame(Solution scaled, Solution plain) {
    assertThat(scaled.converged()).isTrue();
    assertThat(scaled.errorL2().orElseThrow())
        .isCloseTo(plain.errorL2().orElseThrow(), withinPercentage(0.01));
    assertThat(scaled.relativeErrorEstimate().orElseThrow())
        .isCloseTo(plain.relativeErrorEstimate().orElseThrow(), withinPercentage(0.01));
  }

  /** An outflow layer under a sheared wind and a reaction, with the source that makes it exact. */
  private static Solution solve(
      int dimension, double[] shape, double length, double time, double u) {
    double diffusion = length * length / time;
    String x = "(x/%s)".formatted(length);
    String epsilon = "(k/%s)".formatted(diffusion);
    String exact = "%s*(1 - exp((%s - 1)/%s))".formatted(u, x, epsilon);
    double reaction = 3 * shape[0] / time;
    List<String> wind =
        Stream.of("1", shape[1] + "*" + x, "-" + shape[2])
            .limit(dimension)
            .map(entry -> length / time + "*" + entry)
            .toList();
    Case source =
        Case.of("advection-diffusion")
            .with("parameters.k", Map.of("min", 1e-5 * diffusion, "max", diffusion, "scale", "log"))
            .with("mesh.box", Collections.nCopies(dimension, List.of(0, length)))
            .with("mesh.elements", List.of(12, 6, 3).subList(0, dimension))
            .with("equation", Map.of("diffusion", "k", "wind", wind, "reaction", reaction))
            .with("equation.source", reaction + "*" + exact)
            .with("equation.exact", exact)
            .with("boundary", List.of(Map.of("sides", SIDES.subList(0, 2), "value", exact)));
    return RIESZ
        .prepare(source)
        .solve(Parameters.of("k", diffusion * Math.pow(10, -1 - 3 * shape[3])));
  }

  /** A wind that speeds up tenfold along a line of any length, into an outflow layer. */
  private static final class OwnFamily implements ProblemFamily {
    private static final SplineSettings SPACES = SplineSettings.of(32);
    private static final Setting<Boolean> FLOW = Setting.flag("flow-norm", "");

    @Override
    public String name() {
      return "own";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.log("epsilon", 1e-5, 0.1).withDefault(1e-3));
    }

    @Override
    public List<Setting<?>> settings() {
      return SPACES.settings(FLOW);
    }

    @Override
    public Problem build(ProblemRequest request) {
      WeakForm form = SPACES.weakForm(request);
      double length = form.breakpoints(0)[32];
      Coefficient diffusion = mu -> length * mu.get("epsilon");
      Flow.Profile wind = p -> 0.1 + 0.9 * p.x() / length;
      Set<Side> inflow = Set.of(Side.LEFT);
      Function<Parameters, Field> layer =
          mu ->
              at ->
                  Math.exp(
                      (at[0] / length - 1) * (0.55 + 0.45 * at[0] / length) / mu.get("epsilon"));
      form.operator(diffusion, BilinearForm.STIFFNESS)
          .operator(Coefficient.ONE, (u, v, p) -> wind.at(p) * u.dx() * v.value())
          .operator(inflow, Coefficient.ONE, (u, v, p) -> 0.1 * u.value() * v.value())
          .load(inflow, Coefficient.ONE, (v, p) -> 0.1 * v.value())
          .source(mu -> at -> 0.9 / length * layer.apply(mu).at(at))
          .weakValue(inflow, diffusion, at -> 1)
          .weakValue(Set.of(Side.RIGHT), diffusion, at -> 0);
      if (request.settings().get(FLOW)) {
        form.flowNorm(mu -> Flow.wind(wind).diffusion(p -> diffusion.at(mu)));
      }
      return form.assemble().exact(mu -> at -> 1 - layer.apply(mu).at(at)).build();
    }
  }
}
