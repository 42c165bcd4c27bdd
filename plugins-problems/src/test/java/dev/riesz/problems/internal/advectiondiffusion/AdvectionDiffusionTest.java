package dev.riesz.problems.internal.advectiondiffusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.testing.ProblemFamilyContract;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;

class AdvectionDiffusionTest extends ProblemFamilyContract {
  private static final ParameterSpace SPACE =
      ParameterSpace.of(Parameter.log("epsilon", 1e-3, 1), Parameter.linear("a", 0.2, 0.8));
  private static final List<String> ALL = List.of("left", "right", "bottom", "top");

  @Override
  protected ProblemFamily plugin() {
    return new AdvectionDiffusion();
  }

  @Override
  protected ParameterSpace parameters() {
    return SPACE;
  }

  @Override
  protected Settings settings() {
    return Settings.of(
        Map.of(
            "mesh.elements",
            4,
            "equation.diffusion",
            "epsilon",
            "equation.wind",
            List.of("cos(a)", "sin(a)"),
            "boundary",
            List.of(Map.of("sides", ALL, "value", "x*y"))));
  }

  private Problem build(Settings settings, ParameterSpace space) {
    return plugin()
        .build(
            new ProblemRequest(
                settings,
                space,
                Method.OPTIMAL,
                path -> InputStream.nullInputStream(),
                Work.SERIAL));
  }

  /** B(μ) followed by L(μ), as one vector. */
  private static double[] entries(Problem problem, Parameters mu) {
    int rows = problem.gram().numRows;
    double[] matrix = new double[rows * problem.operator().terms().get(0).value().numCols];
    for (AffineSum.Term<DMatrixSparseCSC> term : problem.operator().terms()) {
      double theta = term.theta().at(mu);
      term.value()
          .createCoordinateIterator()
          .forEachRemaining(e -> matrix[e.col * rows + e.row] += theta * e.value);
    }
    return DoubleStream.concat(Arrays.stream(matrix), Arrays.stream(problem.load().at(mu)))
        .toArray();
  }

  /** Compares with the case in which a number stands for A, so that nothing needs decomposing. */
  private Problem assertMatchesFixedCase(
      Function<String, Settings> withA, double tolerance, double... values) {
    Problem problem = build(withA.apply("a"), SPACE);
    for (double a : values) {
      Parameters mu = Parameters.of("epsilon", 0.05).with("a", a);
      assertThat(entries(problem, mu))
          .containsExactly(
              entries(build(withA.apply("(" + a + ")"), SPACE), mu), within(tolerance));
      assertThat(problem.warnings(mu)).isEmpty();
      assertThat(problem.holdsAt(mu)).isTrue();
    }
    return problem;
  }

  private Settings wind(String x, String y) {
    return settings().with("equation.wind", List.of(x, y));
  }

  private Settings boundary(Map<?, ?>... entries) {
    return settings().with("boundary", List.of(entries));
  }

  private void assertRefused(Settings settings, String... words) {
    assertThatThrownBy(() -> build(settings, SPACE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aUniformWindIsExactAtEveryAngleAlsoOutsideItsRange() {
    Problem problem =
        assertMatchesFixedCase(
            a -> wind("cos(" + a + ")", "sin(" + a + ")").with("test.norm", "h1"),
            1e-13,
            0.5,
            2,
            4,
            -1);
    assertThat(problem.notes())
        .singleElement()
        .asString()
        .contains("5 in the operator", "no interpolation error");
  }

  @Test
  void interpolatesTheInflowOfAWindThatTurnsAlongASide() {
    Problem problem =
        assertMatchesFixedCase(a -> wind("y - " + a, "sin(pi*y)*" + a), 1e-7, 0.2, 0.3456, 0.777);
    assertThat(problem.notes())
        .anyMatch(note -> note.contains("inflow term on side 'left'"))
        .noneMatch(note -> note.contains("top"));
  }

  @Test
  void interpolatesAMovingConditionAndAMovingCoefficient() {
    assertMatchesFixedCase(
        a ->
            boundary(
                    Map.of("sides", "left", "where", "y < " + a, "value", "1 + y"),
                    Map.of("sides", ALL, "flux", a))
                .with("equation.diffusion", "epsilon*(1 + exp(-10*(x - " + a + ")^2 - y))"),
        1e-6,
        0.2,
        0.3456,
        0.777);
  }

  @Test
  void aMovingSourceMeetsItsToleranceAndSaysWhereItDoesNot() {
    Function<String, Settings> moving =
        a -> settings().with("equation.source", "exp(-30*((x - " + a + ")^2 + (y - " + a + ")^2))");
    Problem problem = assertMatchesFixedCase(moving, 1e-7, 0.21, 0.5432);
    List<AffineSum.Term<double[]>> terms = problem.load().affine().orElseThrow().terms();
    assertThat(terms).allMatch(term -> term.theta().formula().isPresent());
    assertThat(problem.notes())
        .anyMatch(note -> note.contains("equation.source") && note.contains("interpolation error"));
    assertThat(problem.holdsAt(Parameters.of("epsilon", 0.1).with("a", 0.5432))).isTrue();
    assertThat(problem.holdsAt(Parameters.of("epsilon", 0.1).with("a", 1.1))).isFalse();
    Problem loose = build(moving.apply("a").with("interpolation.tolerance", 1e-2), SPACE);
    assertThat(loose.load().affine().orElseThrow().terms()).hasSizeLessThan(terms.size());
  }

  @Test
  void noticesWhereAnOutflowSideTurnsIntoAnInflow() {
    Problem problem = build(wind("a + y", "0"), SPACE);
    assertThat(problem.holdsAt(Parameters.of("epsilon", 0.1).with("a", -0.5))).isFalse();
  }

  @Test
  void loadsWithTooManyTermsAreIntegratedAtEachSolve() {
    Problem problem =
        assertMatchesFixedCase(
            a ->
                boundary(Map.of("sides", ALL, "value", "x < " + a))
                    .with("equation.source", "hypot(x - " + a + ", y - 0.5) < 0.2")
                    .with("interpolation.max-terms", 5),
            1e-13,
            0.3,
            0.95);
    assertThat(problem.load().affine()).isEmpty();
    assertThat(problem.notes()).anyMatch(note -> note.contains("each solve"));
  }

  @Test
  void aConditionOverridesAWholeSideInEitherOrder() {
    Map<String, ?> part = Map.of("sides", "Top", "where", "x < 0.5", "value", "sqrt(0.5 - x)*a");
    Map<String, ?> whole = Map.of("sides", ALL, "value", 2);
    Parameters mu = SPACE.fromUnit(0.5, 0.5);
    double[] expected =
        entries(
            build(
                boundary(
                    Map.of("sides", ALL, "value", "if(y == 1 and x < 0.5, sqrt(0.5 - x)*a, 2)")),
                SPACE),
            mu);
    assertThat(entries(build(boundary(part, whole), SPACE), mu))
        .containsExactly(expected, within(1e-13));
    assertThat(entries(build(boundary(whole, part), SPACE), mu))
        .containsExactly(expected, within(1e-13));
    assertThat(
            build(boundary(whole, Map.of("sides", "top", "where", "x < 0", "flux", 1)), SPACE)
                .warnings(mu))
        .singleElement()
        .asString()
        .contains("entry 2", "does nothing");
  }

  @Test
  void refusesBadEquations() {
    assertRefused(
        settings().with("equation.source", "2*epsilom"), "equation.source", "column 3", "epsilon");
    assertRefused(settings().with("equation.source", "z"), "'z'");
    assertRefused(settings().with("equation.source", "log(x - 0.5)"), "equation.source is NaN");
    assertRefused(
        settings().with("equation.diffusion", "a - 0.3"), "equation.diffusion is -0.1", "a = 0.2");
    assertRefused(
        settings().with("mesh.elements", List.of(2, 2, 2)), "equation.wind has 2 components");
    assertRefused(
        settings().with("equation.reaction", "x < a").with("interpolation.max-terms", 5),
        "more than 5 terms",
        "interpolation.tolerance");
    assertThatThrownBy(
            () -> build(settings(), SPACE).warnings(Parameters.of("epsilon", -1).with("a", 0.5)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not negative");
    assertThatThrownBy(() -> build(settings(), ParameterSpace.of(Parameter.linear("x", 0, 1))))
        .hasMessageContaining("Rename");
  }

  @Test
  void refusesBadBoundaries() {
    assertRefused(boundary(), "not unique");
    assertRefused(boundary(Map.of("sides", "lft", "value", 0)), "entry 1", "'left'");
    assertRefused(boundary(Map.of("sides", "front", "value", 0)), "Unknown side");
    assertRefused(boundary(Map.of("sides", "left", "valeu", 0)), "'value'");
    assertRefused(boundary(Map.of("sides", "left", "value", 0, "flux", 0)), "both");
    assertRefused(boundary(Map.of("value", 0)), "no sides");
    assertRefused(
        boundary(Map.of("sides", ALL, "value", 0), Map.of("sides", "top", "flux", 1)),
        "whole of side 'top'");
    assertRefused(settings().with("boundary", "left"), "[[boundary]]");
  }
}
