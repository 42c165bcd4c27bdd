package dev.riesz.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OtherLoadTest {
  private static final Case WEAK =
      Case.of("eriksson-johnson")
          .with("mesh.elements", List.of(6, 6))
          .with("quantity", List.of(Map.of("name", "average", "kind", "mean")));

  private static List<Solution> solve(Model model, double... entries) {
    List<double[]> loads =
        Arrays.stream(entries)
            .mapToObj(
                entry -> Arrays.stream(new double[model.testSize()]).map(x -> entry).toArray())
            .toList();
    return model.solve(Parameters.of("epsilon", 0.5), loads);
  }

  @Test
  void strongBoundaryValuesAreAddedAndNoted() {
    try (Riesz riesz = Riesz.open()) {
      Solution zero = solve(riesz.prepare(WEAK.with("equation.boundary", "strong")), 0).get(0);
      assertThat(zero.probe(0, 0.5)).isCloseTo(1, within(0.01));
      assertThat(zero.notes()).anyMatch(note -> note.contains("online.boundary-values = false"));
      assertThat(solve(riesz.prepare(WEAK), 0).get(0).notes()).isEmpty();
    }
  }

  @Test
  void withoutThemTheAnswerIsLinearInTheLoad() {
    try (Riesz riesz = Riesz.open()) {
      Model model = riesz.prepare(WEAK.with("equation.boundary", "strong"));
      List<Solution> found = solve(model.with("online.boundary-values", false), 0, 1, 3);
      assertThat(found.get(0).field().orElseThrow().onGrid(new double[][] {{0, 0.1}, {0.5}}))
          .containsOnly(0);
      assertThat(found.get(0).quantities()).containsEntry("average", 0.0);
      assertThat(found.get(1).probe(0.1, 0.5))
          .isGreaterThan(0.1)
          .isCloseTo(found.get(2).probe(0.1, 0.5) / 3, within(1e-7));
    }
  }
}
