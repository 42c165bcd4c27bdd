package dev.riesz.solving;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarmStartTest {
  private static Case small(String problem) {
    return Case.of(problem).with("mesh.elements", List.of(9, 8)).with("training.hierarchy", false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"eriksson-johnson", "helmholtz"})
  void unseenPointsPassTheCheckWithoutAnIteration(String problem) {
    try (Riesz riesz = Riesz.open()) {
      Model model = riesz.train(small(problem));
      List<Parameters> points =
          new Random(7).doubles(8).mapToObj(model.parameters()::fromUnit).toList();
      for (Solution solution : model.sweep(points)) {
        assertThat(solution.converged()).isTrue();
        assertThat(solution.iterations()).isZero();
        assertThat(
                DenseSaddlePoint.solve(model.problem(), solution.parameters()).distance(solution))
            .isLessThan(1e-7);
      }
      assertThat(model.with("online.warm-start", false).solve(points.get(0)).iterations())
          .isPositive();
    }
  }

  @Test
  void aPoorSubspaceCostsIterationsAndNotAccuracy() {
    try (Riesz riesz = Riesz.open()) {
      Model model = riesz.train(small("eriksson-johnson").with("training.subspace-size", 2));
      for (double epsilon : new double[] {3e-3, 40}) {
        Solution solution = model.solve(Parameters.of("epsilon", epsilon));
        assertThat(solution.iterations()).isPositive();
        assertThat(
                DenseSaddlePoint.solve(model.problem(), solution.parameters()).distance(solution))
            .isLessThan(1e-7);
        assertThat(
                solution.warnings().stream().anyMatch(line -> line.contains("outside its range")))
            .isEqualTo(epsilon > 1);
      }
    }
  }

  @Test
  void namingASurrogateAsksForHUnlessTheOperatorIsSetToo() {
    try (Riesz riesz = Riesz.open()) {
      Model model = riesz.train(small("eriksson-johnson")).with("surrogate.name", "exact-svd");
      Solution throughH = model.solve(Parameters.none());
      assertThat(throughH.compression()).isPresent();
      assertThat(throughH.iterations()).isPositive();
      Solution factored = model.with("online.operator", "factored").solve(Parameters.none());
      assertThat(factored.compression()).isEmpty();
      assertThat(factored.warnings())
          .singleElement()
          .asString()
          .contains("does not use surrogate.name");
      assertThat(model.with("online.warm-start", true).solve(Parameters.none()).iterations())
          .isZero();
    }
  }
}
