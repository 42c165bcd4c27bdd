package dev.riesz.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.PluginInfo;
import dev.riesz.PluginKind;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.ParameterCells;
import dev.riesz.api.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every way to an answer must use the G of the point's parameter cell. */
class CellsTest {
  private static final Riesz RIESZ = Riesz.open();
  private static final Case SOURCE =
      Case.of("advection-diffusion")
          .with("parameters.epsilon", Map.of("min", 1e-4, "max", 0.1, "scale", "log"))
          .with("parameters.angle", Map.of("min", 0.4, "max", 0.7))
          .with("parameters.height", Map.of("min", 1, "max", 2))
          .with("mesh.elements", 6)
          .with(
              "equation",
              Map.of("diffusion", "epsilon", "wind", List.of("cos(angle)", "sin(angle)")))
          .with(
              "boundary",
              List.of(
                  Map.of("sides", List.of("left", "bottom"), "value", "height*exp(-9*y^2)"),
                  Map.of("sides", "right", "value", 0)))
          .with("training.subspace-size", 4);
  private static final Model PLAIN = RIESZ.prepare(SOURCE);
  private static final List<Parameters> POINTS =
      PLAIN.problem().cells().all().stream()
          .map(cell -> cell.box().fromUnit(0.3, 0.8, 0.5))
          .toList();

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  @Test
  void onlyTheParametersOfTheOperatorAreCut() {
    assertThat(PLAIN.problem().cells().all())
        .hasSizeBetween(4, 10)
        .flatMap(cell -> cell.narrowed(PLAIN.parameters()))
        .extracting(Parameter::name)
        .containsOnly("epsilon", "angle");
  }

  @Test
  void aPlainSolveIsTheMinimiserInItsCellsNorm() {
    Problem problem = PLAIN.problem();
    for (int i = 0; i < POINTS.size(); i++) {
      Parameters mu = POINTS.get(i);
      Problem inCell =
          Problem.builder(
                  problem.cells().all().get(i).norm().gram(), problem.operator(), problem.load())
              .build();

      assertThat(DenseSaddlePoint.solve(inCell, mu).distance(PLAIN.solve(mu))).isLessThan(1e-7);
    }
  }

  @Test
  void aSavedModelAgreesWithEverySolverAndSurrogate(@TempDir Path folder) {
    RIESZ.train(SOURCE).save(folder.resolve("m.riesz"));
    Model model = RIESZ.load(folder.resolve("m.riesz"));

    assertThat(model.report().facts()).containsKeys("Cells", "Cell " + POINTS.size());
    assertAgrees(model);
    for (String solver : List.of("cg", "bicgstab")) {
      assertAgrees(model.with("solver.name", solver));
    }
    for (PluginInfo info : RIESZ.plugins()) {
      if (info.kind() == PluginKind.SURROGATE) {
        Parameters mu = POINTS.get(POINTS.size() - 1);
        Solution solution = model.with("surrogate.name", info.plugin().name()).solve(mu);
        assertThat(solution.compression()).isPresent();
        assertThat(solution.coefficients())
            .containsExactly(PLAIN.solve(mu).coefficients(), within(1e-6));
      }
    }
  }

  @Test
  void aModelHoldsAnHForEachCellIfAskedTo(@TempDir Path folder) {
    Case narrow = SOURCE.with("parameters.angle.max", 0.45).with("parameters.epsilon.min", 0.005);
    RIESZ.train(narrow.with("training.hierarchy", true)).save(folder.resolve("m.riesz"));
    Model model = RIESZ.load(folder.resolve("m.riesz")).with("online.operator", "hierarchical");

    assertThat(model.problem().cells().all()).hasSizeGreaterThan(1);
    assertThat(model.report().facts().get("H")).contains("one for each cell");
    for (double epsilon : new double[] {0.005, 0.1}) {
      Parameters mu = Parameters.of("epsilon", epsilon);
      assertThat(model.solve(mu).coefficients())
          .containsExactly(RIESZ.prepare(narrow).solve(mu).coefficients(), within(1e-6));
    }
  }

  @Test
  void anExportKeepsTheCells(@TempDir Path folder) {
    PLAIN.export(folder);

    assertAgrees(RIESZ.prepare(Case.read(folder.resolve("case.toml"))));
  }

  @Test
  void aPointFarOutsideTheBoxGetsANormOfItsOwn(@TempDir Path folder) {
    Parameters mu = Parameters.of("epsilon", 1e-4).with("angle", 1.4).with("height", 1);
    double[] own =
        RIESZ
            .prepare(
                SOURCE
                    .with("parameters.epsilon.max", 1e-4)
                    .with("parameters.angle", Map.of("min", 1.4, "max", 1.4)))
            .solve(mu)
            .coefficients();
    PLAIN.export(folder, mu);

    assertThat(PLAIN.solve(mu).coefficients()).containsExactly(own, within(1e-7));
    assertThat(RIESZ.prepare(Case.read(folder.resolve("case.toml"))).solve(mu).coefficients())
        .containsExactly(own, within(1e-7));
  }

  @Test
  void theJumpAtAnEdgeIsBelowTheError() {
    Model layer =
        RIESZ.prepare(
            Case.read(Path.of("src/test/resources/accuracy/layer.toml")).with("mesh.elements", 12));
    List<ParameterCells.Cell> cells = layer.problem().cells().all();
    assertThat(cells).hasSizeGreaterThan(2);

    for (ParameterCells.Cell cell : cells.subList(0, cells.size() - 1)) {
      double edge = cell.box().parameters().get(0).max();
      Solution below = layer.solve(Parameters.of("epsilon", edge));
      Solution above = layer.solve(Parameters.of("epsilon", edge * (1 + 1e-12)));
      double jump =
          layer
              .problem()
              .evaluator()
              .orElseThrow()
              .relativeErrorL2(
                  below.parameters(), below.coefficients(), above.field().orElseThrow());
      assertThat(jump).isBetween(1e-8, below.errorL2().orElseThrow());
    }
  }

  private static void assertAgrees(Model model) {
    List<Solution> solutions = model.sweep(POINTS);
    for (int i = 0; i < POINTS.size(); i++) {
      assertThat(solutions.get(i).converged()).isTrue();
      assertThat(solutions.get(i).coefficients())
          .containsExactly(PLAIN.solve(POINTS.get(i)).coefficients(), within(1e-6));
    }
  }
}
