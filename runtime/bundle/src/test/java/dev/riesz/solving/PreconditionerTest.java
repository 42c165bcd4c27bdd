package dev.riesz.solving;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreconditionerTest {
  @ParameterizedTest
  @CsvSource({
    "eriksson-johnson, auto, 16, 10",
    "eriksson-johnson, auto, 64, 10",
    "eriksson-johnson, local, 40, 30",
    "helmholtz, auto, 48, 4",
    "helmholtz, local, 24, 8"
  })
  void iterationsStayFlatOverTheRange(
      String problem, String preconditioner, int elements, int most) {
    try (Riesz riesz = Riesz.open()) {
      Model model =
          riesz.prepare(
              Case.of(problem)
                  .with("mesh.elements", List.of(elements, elements))
                  .with("solver.preconditioner", preconditioner));
      double[] load = new Random(1).doubles(model.testSize(), -1, 1).toArray();
      for (double unit : new double[] {0, 0.3, 0.5, 0.75, 1}) {
        Solution solution = model.solve(model.parameters().fromUnit(unit), List.of(load)).get(0);
        assertThat(solution.converged()).isTrue();
        assertThat(solution.iterations()).as("at %s", solution.parameters()).isBetween(1, most);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1;0, modes",
    "0;1, modes",
    "0;0;1, modes",
    "0;1;0, modes",
    "1;0;0, modes",
    "1;1, direct",
    "y;0, direct"
  })
  void structureDecidesWhetherModesAreUsed(String wind, String expected) {
    List<String> components = List.of(wind.split(";", -1));
    int dimension = components.size();
    List<String> sides =
        List.of("left", "right", "bottom", "top", "front", "back").subList(0, 2 * dimension);
    Case source =
        Case.of("advection-diffusion")
            .with("mesh.box", Collections.nCopies(dimension, List.of(0, 1)))
            .with("mesh.elements", dimension == 2 ? List.of(7, 9) : List.of(2, 4, 3))
            .with("equation", Map.of("diffusion", 0.01, "wind", components, "source", "1 + x*y"))
            .with("boundary", List.of(Map.of("sides", sides, "value", 0)));
    try (Riesz riesz = Riesz.open()) {
      Model model =
          riesz.train(source.with("training.hierarchy", false)).with("online.warm-start", false);
      Solution solution = model.solve(Parameters.none());
      assertThat(model.report().facts())
          .containsEntry(
              "Solver for G",
              expected.equals("modes") ? "fast diagonalisation" : "sparse Cholesky factor");
      assertThat(solution.details().preconditioner()).isEqualTo(expected);
      assertThat(solution.iterations()).isLessThan(20);
      assertThat(DenseSaddlePoint.solve(model.problem(), Parameters.none()).distance(solution))
          .isLessThan(1e-7);
    }
  }
}
