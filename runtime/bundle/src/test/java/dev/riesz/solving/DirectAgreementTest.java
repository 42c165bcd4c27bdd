package dev.riesz.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DirectAgreementTest {
  private static final Riesz RIESZ = Riesz.open();
  private static final Case LAYER =
      Case.of("eriksson-johnson").with("mesh.elements", List.of(10, 8));
  private static final Parameters SMALL = Parameters.of("epsilon", 1e-6);

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  static Stream<Arguments> cases() {
    Case waves = Case.of("helmholtz").with("mesh.elements", List.of(9, 10));
    return Stream.of(
        Arguments.of("weak layer", LAYER, SMALL),
        Arguments.of("smooth", LAYER, Parameters.of("epsilon", 0.7)),
        Arguments.of(
            "strong layer",
            LAYER.with("equation.boundary", "strong"),
            Parameters.of("epsilon", 1e-3)),
        Arguments.of(
            "graded",
            LAYER.with("mesh.grading", List.of("halving", "uniform")),
            Parameters.of("epsilon", 1e-3)),
        Arguments.of("galerkin", LAYER.with("method", "galerkin"), Parameters.of("epsilon", 1e-3)),
        Arguments.of("waves", waves, Parameters.of("kappa", 5.3)),
        Arguments.of("1D", Case.of("advection-1d"), SMALL));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void everySolverAgreesThroughBothOperators(String name, Case source, Parameters mu) {
    Model model = RIESZ.prepare(source);
    DenseSaddlePoint.Answer direct = DenseSaddlePoint.solve(model.problem(), mu);
    for (String solver : List.of("gmres", "cg", "bicgstab")) {
      for (String operator : List.of("factored", "hierarchical")) {
        Solution solution =
            model.with("solver.name", solver).with("online.operator", operator).solve(mu);
        assertThat(solution.converged())
            .as("%s, %s: %s", solver, operator, solution.warnings())
            .isTrue();
        assertThat(direct.distance(solution)).as("%s, %s", solver, operator).isLessThan(1e-6);
        assertThat(solution.warnings()).noneMatch(warning -> warning.contains("factored operator"));
        assertThat(solution.compression().isPresent()).isEqualTo(operator.equals("hierarchical"));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"modes", "local", "direct"})
  void everyPreconditionerSolvesNewLoads(String preconditioner) {
    Model model = RIESZ.prepare(LAYER.with("solver.preconditioner", preconditioner));
    Random random = new Random(3);
    List<double[]> loads =
        Stream.generate(() -> random.doubles(model.testSize(), -1, 1).toArray()).limit(3).toList();
    List<Solution> solutions = model.solve(SMALL, loads);
    for (int i = 0; i < loads.size(); i++) {
      DenseSaddlePoint.Answer direct = DenseSaddlePoint.solve(model.problem(), SMALL, loads.get(i));
      assertThat(solutions.get(i).details().preconditioner()).isEqualTo(preconditioner);
      assertThat(direct.distance(solutions.get(i))).isLessThan(1e-6);
      assertThat(solutions.get(i).errorEstimate().orElseThrow())
          .isCloseTo(direct.estimate(), withinPercentage(1e-4));
      assertThat(solutions.get(i).errorL2()).isEmpty();
    }
  }

  @Test
  void manyLoadsShareThePassesOverADirectFactor() {
    Model model = RIESZ.prepare(LAYER.with("solver.preconditioner", "direct"));
    Random random = new Random(4);
    List<double[]> loads =
        Stream.generate(() -> random.doubles(model.testSize(), -1, 1).toArray()).limit(19).toList();
    Arrays.fill(loads.get(5), 0);
    List<Solution> solutions = model.solve(SMALL, loads);
    assertThat(solutions).allMatch(Solution::converged);
    assertThat(solutions.get(5).coefficients()).containsOnly(0);
    for (int i : new int[] {0, 6, 18}) {
      assertThat(solutions.get(i).details().firstPassIterations()).as("no Krylov pass").isZero();
      assertThat(
              DenseSaddlePoint.solve(model.problem(), SMALL, loads.get(i))
                  .distance(solutions.get(i)))
          .isLessThan(1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e200})
  void theSizeOfALoadDoesNotMatter(double scale) {
    Model model = RIESZ.prepare(LAYER);
    double[] load =
        Arrays.stream(model.problem().load().at(SMALL)).map(value -> value * scale).toArray();
    Solution scaled = model.solve(SMALL, List.of(load)).get(0);
    assertThat(scaled.converged()).isTrue();
    assertThat(Arrays.stream(scaled.coefficients()).map(value -> value / scale).toArray())
        .containsExactly(model.solve(SMALL).coefficients(), within(1e-7));
  }

  @Test
  void aZeroLoadGivesZero() {
    Model model = RIESZ.prepare(LAYER);
    Solution solution = model.solve(SMALL, List.of(new double[model.testSize()])).get(0);
    assertThat(solution.converged()).isTrue();
    assertThat(solution.coefficients()).containsOnly(0);
  }

  @Test
  void aLooseCompressionIsRightOrSaysItIsNot() {
    for (double tolerance : new double[] {1e-4, 1e-2, 0.5}) {
      Model model =
          RIESZ.prepare(
              LAYER.with("compression.tolerance", tolerance).with("solver.max-iterations", 300));
      DenseSaddlePoint.Answer direct = DenseSaddlePoint.solve(model.problem(), SMALL);
      for (String form : List.of("petrov-galerkin", "paper")) {
        Solution solution = model.with("online.form", form).solve(SMALL);
        if (solution.converged()) {
          assertThat(direct.distance(solution)).isLessThan(1e-6);
        } else {
          assertThat(solution.residual()).isGreaterThan(1e-10);
          assertThat(solution.warnings()).anyMatch(warning -> warning.startsWith("Not converged"));
        }
      }
    }
  }

  @Test
  void whereHStallsTheExactOperatorFinishesAndSaysSo() {
    Model model = RIESZ.prepare(LAYER.with("compression.tolerance", 0.5));
    Solution solution = model.solve(SMALL);
    assertThat(solution.converged()).isTrue();
    assertThat(DenseSaddlePoint.solve(model.problem(), SMALL).distance(solution)).isLessThan(1e-6);
    assertThat(solution.warnings())
        .singleElement()
        .asString()
        .contains("went on with the factored operator");
  }

  @Test
  void theIterationLimitHoldsOverAllCorrections() {
    Solution solution =
        RIESZ
            .prepare(LAYER.with("solver.max-iterations", 3).with("solver.preconditioner", "none"))
            .solve(SMALL);
    assertThat(solution.converged()).isFalse();
    assertThat(solution.iterations()).isEqualTo(3);
    assertThat(solution.warnings())
        .singleElement()
        .asString()
        .contains("Raise solver.max-iterations");
  }

  @Test
  void aToleranceBelowRoundingNamesOneThatCanBeReached() {
    Model model = RIESZ.prepare(LAYER.with("solver.tolerance", 1e-20));
    Solution solution = model.solve(SMALL);
    assertThat(solution.converged()).isFalse();
    assertThat(solution.iterations()).isLessThan(200);
    Matcher named =
        Pattern.compile("A tolerance of (\\S+) can be reached").matcher(solution.warnings().get(0));
    assertThat(named.find()).isTrue();
    assertThat(
            model
                .with("solver.tolerance", Double.parseDouble(named.group(1)))
                .solve(SMALL)
                .converged())
        .isTrue();
  }
}
