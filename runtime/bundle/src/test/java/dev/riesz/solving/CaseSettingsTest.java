package dev.riesz.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaseSettingsTest {
  private static final Riesz RIESZ = Riesz.open();
  private static final Case LAYER =
      Case.of("eriksson-johnson").with("mesh.elements", List.of(4, 4));

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  @Test
  void everyMistakeIsReportedAtOnce() {
    Case wrong =
        LAYER
            .with("solver.tolerence", 1e-8)
            .with("compression.rank", "many")
            .with("solver.name", "gmers")
            .with("parameters.epsilom.min", 1);
    assertThatThrownBy(() -> RIESZ.prepare(wrong))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "'solver.tolerance'", "compression.rank = \"many\"", "'gmres'", "'epsilon'");
  }

  @Test
  void letterCaseDoesNotMatter(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("case.toml"),
            "Problem = 'Eriksson-Johnson'\r\n[MESH]\r\nElements = [9, 9]\r\n[Parameters]\r\nEpsilon = { Default = 0.5, SCALE = 'Log' }\r\n[Solver]\r\nName = 'CG'\r\n",
            StandardCharsets.UTF_16);
    Solution solution =
        RIESZ
            .prepare(Case.read(file).with("mesh.elements", List.of(4, 4)))
            .solve(Parameters.none());
    assertThat(solution.coefficients())
        .containsExactly(
            RIESZ
                .prepare(LAYER.with("solver.name", "cg"))
                .solve(Parameters.of("epsilon", 0.5))
                .coefficients());
  }

  @Test
  void withoutADefaultAParameterTakesTheMiddleOfItsRange() {
    Model model = RIESZ.prepare(LAYER.with("parameters.epsilon", Map.of("min", 1e-4, "max", 1)));
    assertThat(model.solve(Parameters.none()).parameters().get("epsilon"))
        .isCloseTo(1e-2, within(1e-15));
  }

  @Test
  void aBadPointIsRefusedBeforeAnythingIsAssembled() {
    Model huge = RIESZ.prepare(LAYER.with("mesh.elements", List.of(50_000, 50_000)));
    assertThatThrownBy(() -> huge.solve(Parameters.of("epsilon", -1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("epsilon");
    assertThatThrownBy(() -> huge.solve(Parameters.of("eps", 1)))
        .hasMessageContaining("Did you mean 'epsilon'");
  }

  @Test
  void aSettingOfAnotherSolverIsNotSilentlyIgnored() {
    Model model = RIESZ.prepare(LAYER.with("solver.restart", 20));
    assertThat(model.solve(Parameters.none()).warnings()).isEmpty();
    assertThat(model.with("solver.name", "cg").solve(Parameters.none()).warnings())
        .singleElement()
        .asString()
        .contains("solver.restart", "gmres");
  }

  @Test
  void probesAndLoadsMustFitTheProblem() {
    Model model = RIESZ.prepare(LAYER);
    Solution solution = model.solve(Parameters.none());
    assertThatThrownBy(() -> solution.probe(0.5)).hasMessageContaining("1 coordinates");
    assertThatThrownBy(() -> solution.probe(0.5, 1.5)).hasMessageContaining("Keep y within [0, 1]");
    assertThatThrownBy(() -> model.solve(Parameters.none(), List.of(new double[3])))
        .hasMessageContaining("81 test functions");
  }
}
