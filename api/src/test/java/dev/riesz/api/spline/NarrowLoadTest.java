package dev.riesz.api.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Problem;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plugins' lambdas and fields cannot bound their roughness, so they are searched by sampling. */
class NarrowLoadTest {
  private static final int ELEMENTS = 16;
  private static final double WIDTH = 1.0 / ELEMENTS / 50;

  private static WeakForm form(int dimension) {
    return SmallProblems.form(Map.of("mesh.elements", Collections.nCopies(dimension, ELEMENTS)))
        .operator(Coefficient.ONE, BilinearForm.MASS);
  }

  private static double peak(double offset) {
    return Math.exp(-Math.pow(offset / WIDTH, 2)) / (WIDTH * Math.sqrt(Math.PI));
  }

  /** The load's mass and first moment in x, less those of a background of 5. */
  private static void assertUnitMassAt(double x, WeakForm form) {
    Problem problem = form.assemble().build();
    double[] load = problem.load().at(Parameters.none());
    double[] xs = SmallProblems.coordinate(problem.testPoints().orElseThrow(), 0);
    assertThat(Arrays.stream(load).sum() - 5).isCloseTo(1, within(1e-3));
    assertThat(IntStream.range(0, xs.length).mapToDouble(i -> xs[i] * load[i]).sum() - 2.5)
        .isCloseTo(x, within(1e-3));
    assertThat(problem.warnings(Parameters.none())).isEmpty();
  }

  @Test
  void aPeakOnABackgroundIsFoundAnywhere() {
    Random random = new Random(1);
    for (int draw = 0; draw < 8; draw++) {
      double a = draw == 0 ? 0.25 + WIDTH : random.nextDouble(0.05, 0.95);
      double b = random.nextDouble(0.05, 0.95);
      Field line = x -> 5 + peak(x[0] - a);
      Field plane = x -> 5 + peak(x[0] - a) * peak(x[1] - b);
      assertUnitMassAt(a, form(1).source(mu -> line));
      assertUnitMassAt(a, form(2).load(Coefficient.ONE, (v, p) -> p.valueOf(plane) * v.value()));
      assertUnitMassAt(
          a,
          form(3)
              .source(mu -> ProductField.of(x -> peak(x - a), y -> peak(y - b), z -> peak(z - a)))
              .source(mu -> ProductField.of(x -> 5, y -> 1, z -> 1)));
      assertUnitMassAt(
          a,
          form(2)
              .source(mu -> x -> peak(x[0] - a) * peak(x[1] - b))
              .load(Coefficient.ONE, (v, p) -> 5 * v.value()));
    }
  }

  @Test
  void aBoxThatNoGaussPointTouchesIsFound() {
    double a = 6.5 / ELEMENTS;
    LinearForm box =
        (v, p) ->
            Math.abs(p.x() - a) < WIDTH && Math.abs(p.y() - 0.7) < WIDTH
                ? v.value() / (4 * WIDTH * WIDTH)
                : 0;
    assertUnitMassAt(
        a, form(2).load(Coefficient.ONE, box).load(Coefficient.ONE, (v, p) -> 5 * v.value()));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aNarrowStrongValueKeepsItsIntegral(int dimension) {
    WeakForm form =
        form(dimension).fix(Set.of(Side.LEFT), Coefficient.ONE, x -> peak(x[1] - 6.5 / ELEMENTS));
    form.quantity("inlet").add(form.side("left"), Coefficient.ONE, (u, p) -> u.value());
    Problem problem = form.assemble().build();
    double[] zero = new double[problem.trialPoints().orElseThrow().size()];
    assertThat(problem.quantities().values())
        .singleElement()
        .satisfies(q -> assertThat(q.at(Parameters.none(), zero)).isCloseTo(1, within(0.01)));
  }

  @Test
  void noiseIsWarnedOf() {
    Problem problem = form(1).source(mu -> x -> Math.sin(1e12 * x[0])).assemble().build();
    assertThat(problem.warnings(Parameters.none())).singleElement().asString().contains("detail");
  }
}
