package dev.riesz.bundle;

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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The case files in the examples and the manual run as they stand, here on coarse meshes. */
class FormulaExamplesTest {
  private static final Path ROOT = Path.of(System.getProperty("riesz.root"));
  private static final Riesz RIESZ = Riesz.open();

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  private static Case example(String path) {
    return Case.read(ROOT.resolve("examples").resolve(path)).with("mesh.elements", 8);
  }

  @Test
  void theWindCarriesTheStep() {
    Solution solution =
        RIESZ
            .prepare(example("01-formulas/skew-advection.toml"))
            .solve(Parameters.of("epsilon", 1e-5).with("angle", 0.3));
    assertThat(solution.probe(0.7, 0.15)).isCloseTo(1, within(0.05));
    assertThat(solution.probe(0.3, 0.8)).isCloseTo(0, within(0.05));
  }

  /** The four rotations of the case add up to u = 1, and each has the same value at the centre. */
  @Test
  void oneHotWallOfFourWarmsTheCentreByAQuarter() {
    Solution solution =
        RIESZ.prepare(example("01-formulas/double-glazing.toml")).solve(Parameters.none());
    assertThat(solution.probe(0, 0)).isCloseTo(0.25, within(1e-7));
  }

  @Test
  void anInterpolatedSourceSurvivesSavingAndLoading(@TempDir Path folder) {
    Case plume = example("02-moving-source/case.toml");
    Path file = folder.resolve("plume.riesz");
    RIESZ.train(plume.with("training.hierarchy", false)).save(file);
    Parameters mu = Parameters.of("epsilon", 0.02).with("centre", 0.61);
    Solution solution = RIESZ.load(file).solve(mu);
    assertThat(solution.warnings()).isEmpty();
    assertThat(solution.coefficients())
        .containsExactly(RIESZ.prepare(plume).solve(mu).coefficients(), within(1e-7));
    assertThat(solution.probe(0.61, 0.5)).isCloseTo(1, within(0.05));
  }

  @Test
  void outsideItsRangeAnInterpolatedSourceStillGivesTheRightAnswer() {
    Case plume = example("02-moving-source/case.toml").with("mesh.elements", 16);
    Solution solution =
        RIESZ.prepare(plume).solve(Parameters.of("epsilon", 0.1).with("centre", 1.2));
    assertThat(solution.warnings()).anyMatch(warning -> warning.contains("assembled again"));
    assertThat(solution.errorL2().orElseThrow()).isLessThan(0.01);
  }

  @Test
  void theManualsCaseRunsAndRefusesANegativeDiffusion(@TempDir Path folder) throws IOException {
    String page = Files.readString(ROOT.resolve("docs/formulas.md"));
    int start = page.indexOf("```toml") + "```toml".length();
    Path file =
        Files.writeString(
            folder.resolve("plume.toml"), page.substring(start, page.indexOf("```", start)));
    Model model = RIESZ.prepare(Case.read(file).with("mesh.elements", 16));
    // Downstream, the source's integral along the centre line, where the wind is 1.
    assertThat(model.solve(Parameters.of("epsilon", 1e-5)).probe(1.5, 0.5))
        .isCloseTo(Math.sqrt(Math.PI / 50), withinPercentage(3));
    assertThatThrownBy(() -> model.solve(Parameters.of("epsilon", -1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("equation.diffusion");
  }
}
