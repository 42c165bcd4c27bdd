package dev.riesz.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Riesz;
import dev.riesz.Snapshot;
import dev.riesz.api.Parameters;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class DecayChainExampleTest {
  private static final Riesz RIESZ =
      Riesz.builder().pluginFolder(Projects.plugins("11-decay-chain")).build();

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  @Test
  void matchesItsExactSolutionAndBatemansTotals() {
    Snapshot end = RIESZ.prepareTransient(Case.of("decay-chain")).solve(Parameters.none());

    assertThat(end.converged()).isTrue();
    assertThat(end.warnings()).isEmpty();
    assertThat(end.errorsL2()).containsOnlyKeys("parent", "daughter");
    assertThat(end.errorsL2().values()).allMatch(error -> error < 0.01);
    double released = 2 * Math.PI * 0.004;
    assertThat(end.quantities().get("total_parent"))
        .isCloseTo(released * Math.exp(-2), withinPercentage(0.1));
    assertThat(end.quantities().get("total_daughter"))
        .isCloseTo(released * 4 / 3 * (Math.exp(-0.5) - Math.exp(-2)), withinPercentage(0.1));
  }

  @Test
  void convergesAtSecondOrderWhileThePuffCrossesTheFixedBoundary() {
    assertThat(error(20) / error(40)).isBetween(3.5, 4.5);
  }

  private static double error(int steps) {
    Case crossing = Case.of("decay-chain").with("time.end", 0.75).with("time.steps", steps);
    return RIESZ
        .prepareTransient(crossing)
        .solve(Parameters.of("diffusion", 0.01))
        .errorsL2()
        .get("daughter");
  }
}
