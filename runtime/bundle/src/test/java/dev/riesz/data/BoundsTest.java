package dev.riesz.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.LinearOperator;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundsTest {
  private static final Settings UNIT = Settings.of(Map.of("bounds.min", 0, "bounds.max", 1));
  private static final List<Map<String, String>> MASS =
      List.of(Map.of("name", "mass", "kind", "integral"));

  private static Range range(Model model, Solution solution) {
    Evaluator evaluator = model.problem().evaluator().orElseThrow();
    return Range.of(evaluator.tessellation().sample(solution.field().orElseThrow()));
  }

  @Test
  void aFrontStaysInsideItsBoundsAndKeepsItsIntegral() {
    Model model = Cases.RIESZ.prepare(Cases.named("front.toml").with("quantity", MASS));
    Solution free = model.solve(Parameters.none());
    assertThat(free.notes()).anyMatch(note -> note.contains("bounds.min = 0 and bounds.max = 1"));

    Solution bounded = model.with(UNIT).solve(Parameters.none());
    assertThat(range(model, bounded).min()).isGreaterThanOrEqualTo(0);
    assertThat(range(model, bounded).max()).isLessThan(1 + 1e-14);
    assertThat(bounded.errorL2().orElseThrow()).isLessThan(0.045);
    assertThat(Cases.quantity(bounded, "mass"))
        .isCloseTo(Cases.quantity(free, "mass"), withinPercentage(1e-9));
    assertThat(bounded.notes()).isEmpty();
  }

  /**
   * At the nearest function, M (c − x) is one multiple of the basis integrals where c is free, no
   * less at the lower bound, and no more at the upper.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e6})
  void theBoundedFunctionIsTheNearestInAnyUnits(double unit) {
    Case step =
        Cases.of(
            """
            mesh = { box = [[0, %1$s], [0, %1$s]], elements = [9, 7] }
            equation = { diffusion = 0, wind = [1, 0.6] }
            boundary = [{ sides = "left", value = %1$s }, { sides = "bottom", value = 0 }]
            """
                .formatted(unit));
    Model model = Cases.RIESZ.prepare(step);
    double[] x = model.solve(Parameters.none()).coefficients();
    double[] c = model.with(UNIT.with("bounds.max", unit)).solve(Parameters.none()).coefficients();
    LinearOperator mass = model.problem().expansion().orElseThrow().mass();
    double[] integrals = new double[x.length];
    double[] gradient = new double[x.length];
    mass.apply(Arrays.stream(x).map(unused -> 1).toArray(), integrals);
    mass.apply(IntStream.range(0, x.length).mapToDouble(i -> c[i] - x[i]).toArray(), gradient);
    Arrays.setAll(gradient, i -> gradient[i] / integrals[i] / unit);
    IntStream belowTheTop = IntStream.range(0, x.length).filter(i -> c[i] < unit);
    IntStream aboveTheBottom = IntStream.range(0, x.length).filter(i -> c[i] > 0);
    assertThat(Range.of(x).min()).isLessThan(-0.05 * unit);
    assertThat(Range.of(c)).isEqualTo(new Range(0, unit));
    assertThat(aboveTheBottom.mapToDouble(i -> gradient[i]).max().orElseThrow())
        .isCloseTo(belowTheTop.mapToDouble(i -> gradient[i]).min().orElseThrow(), within(1e-4));
  }

  @Test
  void aTrainedModelTakesBoundsAndKeepsStrongValues() {
    Case strong =
        Case.of("eriksson-johnson")
            .with("equation.boundary", "strong")
            .with("mesh.elements", 8)
            .with("training.hierarchy", false)
            .with("method", "galerkin");
    Model model = Cases.RIESZ.train(strong);
    Parameters mu = Parameters.of("epsilon", 0.01);
    Solution free = model.solve(mu);
    Solution bounded = model.with(UNIT).sweep(List.of(mu)).get(0);
    assertThat(range(model, free).max()).isGreaterThan(1.1);
    assertThat(Range.of(bounded.coefficients()).max()).isEqualTo(1);
    assertThat(bounded.probe(0, 0.3)).isEqualTo(free.probe(0, 0.3));
    assertThat(model.with(UNIT.with("bounds.max", 0.9)).solve(mu).warnings())
        .anyMatch(warning -> warning.contains("strong boundary values reach"));
  }

  @Test
  void boundsThatCannotHoldAreRefused() {
    Model model = Cases.RIESZ.prepare(Cases.named("front.toml").with("mesh.elements", 4));
    assertThatThrownBy(() -> model.with(UNIT.with("bounds.max", 0.1)).solve(Parameters.none()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("mean is 0.6", "bounds.max = 0.1");
    assertThatThrownBy(() -> model.with(UNIT.with("bounds.min", 2)).solve(Parameters.none()))
        .hasMessageContaining("bounds.min = 2 is above bounds.max = 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "equation.reaction; -3; ",
        "equation.source; 40*sin(7*x); ",
        "equation.source; 1e-3; Set bounds.min = 0 to"
      })
  void theNoteNamesOnlyWhatAMaximumPrincipleImplies(
      String key, String formula, @Nullable String note) {
    Case front = Cases.named("front.toml").with("mesh.elements", 8).with(key, formula);
    List<String> notes =
        Cases.solve(front).notes().stream().filter(line -> line.contains("bounds")).toList();
    if (note == null) {
      assertThat(notes).isEmpty();
    } else {
      assertThat(notes).singleElement().asString().contains(note);
    }
  }
}
