package dev.riesz.api.spline;

import static dev.riesz.api.spline.SmallProblems.form;
import static dev.riesz.api.spline.SmallProblems.ones;
import static dev.riesz.api.spline.SmallProblems.pairing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Problem;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplineEvaluatorTest {
  private static final Parameters MU = Parameters.none();

  private static Problem problem(Integer... elements) {
    return form(Map.of("mesh.elements", List.of(elements)))
        .operator(Coefficient.ONE, BilinearForm.MASS)
        .assemble()
        .build();
  }

  @ParameterizedTest
  @CsvSource({"1, 1e-2", "1, 1e-10", "2, 1e-3", "2, 1e-8", "3, 1e-6"})
  void errorResolvesALayerFarThinnerThanAnElement(int dimension, double width) {
    Problem problem = problem(Collections.nCopies(dimension, 4).toArray(Integer[]::new));
    double[] one = ones(problem.trialPoints().orElseThrow().size());
    double error =
        problem
            .evaluator()
            .orElseThrow()
            .relativeErrorL2(MU, one, x -> -Math.expm1(-x[dimension - 1] / width));
    assertThat(error).isCloseTo(Math.sqrt(width / 2 / (1 - 1.5 * width)), withinPercentage(0.2));
  }

  @Test
  void errorResolvesAJumpInsideAnElement() {
    Problem problem = problem(4, 4);
    double error =
        problem.evaluator().orElseThrow().relativeErrorL2(MU, ones(36), x -> x[0] < 0.3141 ? 0 : 1);
    assertThat(error).isCloseTo(Math.sqrt(0.3141 / (1 - 0.3141)), withinPercentage(0.2));
  }

  @Test
  void errorIsAbsoluteWhenTheSolutionIsZero() {
    assertThat(problem(2, 2).evaluator().orElseThrow().relativeErrorL2(MU, ones(16), x -> 0))
        .isCloseTo(1, within(1e-13));
  }

  @Test
  void gridsAgreeWithSinglePoints() {
    Random random = new Random(3);
    Field field =
        problem(3, 2, 4).evaluator().orElseThrow().field(MU, random.doubles(5 * 4 * 6).toArray());
    double[][] axes = {{0, 1, 0.4}, {0.5, 0.1}, random.doubles(5).toArray()};
    Field pointwise = x -> field.at(x);
    assertThat(field.onGrid(axes)).containsExactly(pointwise.onGrid(axes), within(1e-14));
    assertThatThrownBy(() -> field.at(0.5, 1.2, 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("y = 1.2");
    assertThatThrownBy(() -> field.at(0.5))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("3D");
  }

  @Test
  void elementNormsAddUpToTheTestNormAndLocateIt() {
    WeakForm form = form(Map.of("mesh.elements", List.of(3, 4)));
    Problem problem =
        form.operator(Coefficient.ONE, BilinearForm.MASS)
            .gram((u, v, p) -> (1 + p.y()) * u.gradDot(v))
            .gram(form.sides(), BilinearForm.MASS)
            .fix(Set.of(Side.LEFT))
            .assemble()
            .build();
    Evaluator evaluator = problem.evaluator().orElseThrow();
    double[] r = new Random(5).doubles(problem.gram().numRows).toArray();
    assertThat(
            Arrays.stream(evaluator.elementNorms(r).orElseThrow()).map(norm -> norm * norm).sum())
        .isCloseTo(pairing(r, problem.gram(), r), withinPercentage(1e-10));

    double[] bubble = new double[r.length];
    bubble[2 * 9 + 5] = 1;
    double[] norms = evaluator.elementNorms(bubble).orElseThrow();
    assertThat(IntStream.range(0, 12).filter(e -> norms[e] > 0)).containsExactly(4 + 2);
  }
}
