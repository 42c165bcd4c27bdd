package dev.riesz.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gradients against central differences of whole solves, and against closed forms. */
class GradientTest {
  private static final Riesz RIESZ = Riesz.open();

  /** Coarse, so that the residual is large and its share in the derivative cannot be left out. */
  private static final Case CHANNEL =
      Case.of("advection-diffusion")
          .with("parameters.epsilon", Map.of("min", 0.01, "max", 0.02, "scale", "log"))
          .with("parameters.angle", Map.of("min", 0.3, "max", 0.4))
          .with("parameters.place", Map.of("min", 0.3, "max", 0.5))
          .with("parameters.height", Map.of("min", 1, "max", 2))
          .with("mesh.elements", 6)
          .with("equation.diffusion", "epsilon")
          .with("equation.wind", List.of("cos(angle)", "sin(angle)"))
          .with("equation.source", "exp(-8*(x - place)^2)")
          .with(
              "boundary",
              List.of(
                  Map.of("sides", List.of("left", "bottom"), "value", "height^2*exp(-9*y^2)"),
                  Map.of("sides", "right", "value", 0)))
          .with(
              "quantity",
              List.of(
                  Map.of("name", "inlet", "kind", "flux", "sides", List.of("left")),
                  Map.of("name", "stock", "kind", "integral")));

  private static final Parameters INSIDE =
      Parameters.of(Map.of("epsilon", 0.013, "angle", 0.33, "place", 0.42, "height", 1.3));

  private static final List<ToDoubleFunction<Solution>> OUTPUTS =
      List.of(
          s -> s.probe(0.93, 0.4),
          s -> s.probe(0.02, 0.3),
          s -> s.quantities().get("inlet"),
          s -> s.quantities().get("stock"));

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method=optimal",
        "method=galerkin",
        "solver.preconditioner=local",
        "online.operator=hierarchical"
      })
  void gradientsMatchCentralDifferences(String setting) {
    Model model = RIESZ.prepare(CHANNEL.with(Case.parseSetting(setting)));

    assertMatchesDifferences(model, model, INSIDE, 1e-4);
  }

  @Test
  void aTrainedModelGivesTheSameGradients() {
    assertMatchesDifferences(
        RIESZ.train(CHANNEL.with("training.hierarchy", false)),
        RIESZ.prepare(CHANNEL),
        INSIDE,
        1e-4);
  }

  @Test
  void strongBoundaryValuesMoveWithTheirParameter() {
    Model model = RIESZ.prepare(Case.of("helmholtz").with("mesh.elements", 8));
    String name = model.parameters().names().get(0);
    Solution solution = model.with("online.gradients", true).solve(Parameters.of(name, 2.3));

    for (double x : new double[] {0.02, 0.6, 1}) {
      double above = model.solve(Parameters.of(name, 2.3001)).probe(x, 0.3);
      double below = model.solve(Parameters.of(name, 2.2999)).probe(x, 0.3);
      assertThat(solution.gradient(s -> s.probe(x, 0.3)).get(name))
          .isCloseTo((above - below) / 2e-4, withinPercentage(0.01));
    }
  }

  @Test
  void theEndsOfTheRangesAreNoObstacle() {
    Model model = RIESZ.prepare(CHANNEL);

    assertMatchesDifferences(model, model, INSIDE.with("epsilon", 0.01).with("height", 2), 1e-4);
  }

  @Test
  void theBoundedSolutionIsTheOneThatIsDifferentiated() {
    Model model = RIESZ.prepare(CHANNEL.with("bounds.max", 1.9));
    Solution free = RIESZ.prepare(CHANNEL).solve(INSIDE);

    assertThat(model.solve(INSIDE).probe(0.93, 0.4))
        .isNotCloseTo(free.probe(0.93, 0.4), within(1e-3));
    assertMatchesDifferences(model, model, INSIDE, 1e-4);
  }

  @Test
  void aFixedParameterInAnInterpolatedFormulaStillHasItsDerivative() {
    Model fixed = RIESZ.prepare(CHANNEL.with("parameters.place", Map.of("min", 0.42, "max", 0.42)));

    assertMatchesDifferences(fixed, RIESZ.prepare(CHANNEL), INSIDE, 1e-3);
  }

  /** With −k u″ = f and u = 0 at both ends of (0, L), the middle has u = f L² / 8k. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e6})
  void aClosedFormHoldsInAnyUnits(double length) {
    double k = 3 * length * length;
    Solution solution =
        RIESZ
            .prepare(
                Case.of("advection-diffusion")
                    .with("parameters.k", Map.of("min", k / 10, "max", 10 * k))
                    .with("parameters.f", Map.of("min", -1, "max", 1))
                    .with("mesh.box", List.of(List.of(0, length)))
                    .with("mesh.elements", 4)
                    .with("equation", Map.of("diffusion", "k", "source", "2 + f"))
                    .with(
                        "boundary", List.of(Map.of("sides", List.of("left", "right"), "value", 0)))
                    .with("online.gradients", true))
            .solve(Parameters.of("k", k).with("f", 0));
    Map<String, Double> gradient = solution.gradient(s -> s.probe(length / 2));

    assertThat(gradient.get("f")).isCloseTo(1.0 / 24, withinPercentage(1e-4));
    assertThat(gradient.get("k")).isCloseTo(-1.0 / 12 / k, withinPercentage(1e-4));
  }

  /** With −u″ = 1 for x < a and u = 0 at both ends of (0, 1), ∫ u has the slope a (1 − a)/2. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3117, 0.43, 0.5})
  void theMovingEdgeOfASourceHasItsDerivative(double a) {
    Solution solution = RIESZ.prepare(rod(1, "x < a")).solve(Parameters.of("a", a));

    assertThat(solution.gradient(s -> s.quantities().get("stock")).get("a"))
        .isCloseTo(a * (1 - a) / 2, withinPercentage(0.3));
  }

  @Test
  void aMovingJumpInTheOperatorGetsANote() {
    assertThat(RIESZ.prepare(rod("1 + (x < a)", 1)).problem().notes())
        .anyMatch(note -> note.contains("moves with a"));
    assertThat(RIESZ.prepare(rod("1 + a*(x < 0.5) + (a > 0.5)", 1)).problem().notes())
        .noneMatch(note -> note.contains("moves with"));
  }

  @Test
  void aDiffusionThatIsFixedAtZeroIsNotMovedBelowIt() {
    Solution solution =
        RIESZ
            .prepare(
                rod("k", "a")
                    .with("parameters.k", Map.of("min", 0, "max", 0))
                    .with("equation.wind", List.of(1)))
            .solve(Parameters.of("a", 0.4));

    assertThat(solution.gradient(s -> s.probe(0.5)).get("a")).isCloseTo(0.5, within(1e-6));
  }

  private static Case rod(Object diffusion, Object source) {
    return Case.of("advection-diffusion")
        .with("parameters.a", Map.of("min", 0.2, "max", 0.8))
        .with("mesh.elements", List.of(16))
        .with("equation.diffusion", diffusion)
        .with("equation.source", source)
        .with("boundary", List.of(Map.of("sides", "all", "value", 0)))
        .with("quantity", List.of(Map.of("name", "stock", "kind", "integral")))
        .with("online.gradients", true);
  }

  @Test
  void gradientsMustBeAskedForAndNeedTheOwnLoad() {
    Model model = RIESZ.prepare(CHANNEL);

    assertThatThrownBy(() -> model.solve(INSIDE).gradients())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("online.gradients");
    assertThatThrownBy(
            () ->
                model
                    .with("online.gradients", true)
                    .solve(INSIDE, List.of(new double[model.testSize()])))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("own load");
  }

  private static void assertMatchesDifferences(
      Model model, Model reference, Parameters mu, double tolerance) {
    Solution solution = model.with("online.gradients", true).solve(mu);
    assertThat(solution.converged()).isTrue();
    mu.asMap()
        .forEach(
            (name, value) -> {
              double step = 5e-4 * value;
              Solution above = reference.solve(mu.with(name, value + step));
              Solution below = reference.solve(mu.with(name, value - step));
              for (ToDoubleFunction<Solution> output : OUTPUTS) {
                double slope =
                    (output.applyAsDouble(above) - output.applyAsDouble(below)) / (2 * step);
                assertThat(solution.gradient(output).get(name))
                    .as("output %s by %s", OUTPUTS.indexOf(output), name)
                    .isCloseTo(slope, within(tolerance * Math.max(1e-3, Math.abs(slope))));
              }
            });
  }
}
