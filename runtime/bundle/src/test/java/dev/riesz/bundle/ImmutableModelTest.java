package dev.riesz.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ImmutableModelTest {
  private static final Case CASE =
      Case.of("eriksson-johnson")
          .with("mesh.elements", List.of(4, 4))
          .with("quantity", List.of(Map.of("name", "average", "kind", "mean")));

  private static void spoil(Problem problem) {
    problem.load().affine().orElseThrow().terms().forEach(term -> Arrays.fill(term.value(), 7));
    problem.operator().terms().forEach(term -> Arrays.fill(term.value().nz_values, 7));
    Arrays.fill(problem.gram().nz_values, 7);
    problem.cells().all().forEach(cell -> Arrays.fill(cell.norm().gram().nz_values, 7));
    problem.axes().forEach(axis -> Arrays.fill(axis.testMass().nz_values, 7));
    problem.quantities().values().stream()
        .flatMap(quantity -> quantity.weights().terms().stream())
        .forEach(term -> Arrays.fill(term.value(), 7));
    Arrays.fill(problem.evaluator().orElseThrow().breakpoints()[0], 7);
  }

  @Test
  void changingWhatAModelHandsOutChangesNoAnswer() {
    Parameters point = Parameters.of("epsilon", 0.1);
    try (Riesz riesz = Riesz.open()) {
      Model untouched = riesz.prepare(CASE);
      Solution expected = untouched.solve(point);
      Model model = riesz.prepare(CASE);
      spoil(model.problem());
      Arrays.fill(model.solve(point).coefficients(), 7);
      Solution found = model.solve(point);
      assertThat(found.coefficients()).isEqualTo(expected.coefficients());
      assertThat(found.quantities()).hasSize(1).isEqualTo(expected.quantities());
      assertThat(model.problem().load().at(point)).isEqualTo(untouched.problem().load().at(point));
    }
  }
}
