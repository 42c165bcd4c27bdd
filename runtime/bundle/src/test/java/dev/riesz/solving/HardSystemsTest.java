package dev.riesz.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Systems on which a residual alone misleads, or a factor needs scaling and pivoting. */
class HardSystemsTest {
  private static final Riesz RIESZ = Riesz.open();

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  private static Case resource(String path) {
    return Case.read(
        Path.of(System.getProperty("riesz.root"), "runtime/bundle/src/test/resources", path));
  }

  private static Case fault(String name) {
    return resource("faults/" + name + "/case.toml");
  }

  private static Solution solve(Case given) {
    return RIESZ.prepare(given).solve(Parameters.none());
  }

  private static double[] solved(Case given) {
    Solution solution = solve(given);
    assertThat(solution.warnings()).allMatch(line -> line.contains("matrices.gram"));
    assertThat(solution.converged()).isTrue();
    return solution.coefficients();
  }

  @ParameterizedTest
  @ValueSource(strings = {"flow", "h1"})
  void aTrainedModelOfTwoMaterialsAgreesWithThePlainSolve(String norm) {
    Case given = fault("trained-two-materials").with("test.norm", norm);
    Model trained = RIESZ.train(given.with("training.hierarchy", false));
    for (double k : new double[] {1.7e-8, 3e-7, 8e-7}) {
      Solution solution = trained.solve(Parameters.of("k", k));
      assertThat(solution.converged()).isTrue();
      assertThat(solution.probe(0.9))
          .isCloseTo(RIESZ.prepare(given).solve(Parameters.of("k", k)).probe(0.9), within(1e-6));
    }
    // The closed form, to the error of this mesh.
    assertThat(trained.solve(Parameters.of("k", 3e-7)).probe(0.9)).isCloseTo(0.3495, within(0.004));
  }

  @Test
  void aPenaltyRowDoesNotBlindATrainedModel() {
    Model trained = RIESZ.train(fault("trained-penalty-row"));
    for (double k : new double[] {0.013, 0.1, 0.77}) {
      Solution solution = trained.solve(Parameters.of("k", k));
      assertThat(solution.converged()).isTrue();
      assertThat(solution.coefficients()[7]).isCloseTo(Math.pow(1 + k, -7), within(1e-7));
    }
  }

  @Test
  void solvesPenaltyRows() {
    double[] inner = Arrays.stream(solved(fault("penalty-rows"))).filter(v -> v > 1e-20).toArray();
    assertThat(inner)
        .containsExactly(DoubleStream.generate(() -> 1.0 / 18).limit(4).toArray(), within(1e-9));
  }

  @Test
  void solvesAPermutation() {
    assertThat(solved(fault("zero-diagonal")))
        .containsExactly(
            IntStream.range(0, 60).mapToDouble(i -> (i + 1) % 60 + 1).toArray(), within(1e-12));
  }

  @Test
  void anAnswerAtTheRoundingFloorIsConverged() {
    assertThat(solved(fault("rounding-floor"))[499]).isCloseTo(0.12525, within(1e-10));
    Solution fine = solve(Case.of("advection-1d").with("mesh.elements", List.of(20_000)));
    assertThat(fine.converged()).isTrue();
    assertThat(fine.errorL2().orElseThrow()).isLessThan(1e-5);
  }

  @Test
  void aTrainedGuessAtTheRoundingFloorNeedsNoIteration() {
    Case given =
        fault("rounding-floor")
            .with("parameters.k", Map.of("min", 1, "max", 2))
            .with("matrices.operator", List.of(Map.of("file", "B.mtx", "theta", "k")))
            .with("solver.tolerance", 1e-11)
            .with("training.hierarchy", false);
    Solution solution = RIESZ.train(given).solve(Parameters.of("k", 1.3));
    assertThat(solution.converged()).isTrue();
    assertThat(solution.iterations()).isZero();
    assertThat(solution.coefficients()[499]).isCloseTo(0.12525 / 1.3, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-8, 1e-9})
  void closedStreamlinesConvergeAtATinyDiffusion(double epsilon) {
    Model model =
        RIESZ.prepare(resource("accuracy/vortex.toml").with("mesh.elements", List.of(16, 16)));
    assertThat(model.solve(Parameters.of("epsilon", epsilon)).converged()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "direct", "local", "none"})
  void aSingularSystemIsNamedWithEveryPreconditioner(String preconditioner) {
    Solution none = solve(fault("no-solution").with("solver.preconditioner", preconditioner));
    assertThat(none.converged()).isFalse();
    assertThat(none.warnings()).anyMatch(line -> line.contains("has no solution"));
    Solution many = solve(fault("many-solutions").with("solver.preconditioner", preconditioner));
    assertThat(many.converged()).isTrue();
    assertThat(many.warnings()).anyMatch(line -> line.contains("not unique"));
  }
}
