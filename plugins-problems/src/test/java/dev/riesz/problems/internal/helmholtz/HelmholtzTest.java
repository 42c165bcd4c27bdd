package dev.riesz.problems.internal.helmholtz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.testing.ProblemFamilyContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class HelmholtzTest extends ProblemFamilyContract {
  @Override
  protected ProblemFamily plugin() {
    return new Helmholtz();
  }

  @Override
  protected Settings settings() {
    return Settings.none().with("mesh.elements", 10);
  }

  @Test
  void warnsNearEachResonanceAndNotAtWholeWaveNumbersBelowTen() {
    Problem problem = plugin().build(ProblemRequest.of(plugin(), settings()));
    for (int squares : new int[] {2, 5, 8, 10}) {
      assertThat(problem.warnings(Parameters.of("kappa", Math.PI * Math.sqrt(squares) - 0.01)))
          .singleElement()
          .asString()
          .contains("resonance");
    }
    for (double kappa : new double[] {1, 2, 4, 5.5, 8, 9}) {
      assertThat(problem.warnings(Parameters.of("kappa", kappa))).isEmpty();
    }
    assertThat(problem.warnings(Parameters.of("kappa", 12)))
        .singleElement()
        .asString()
        .contains("wavelength");
  }

  @Test
  void resonancesFollowTheBox() {
    Settings wide = settings().with("mesh.box", List.of(List.of(0, 2), List.of(0, 1)));
    Problem problem = plugin().build(ProblemRequest.of(plugin(), wide));
    assertThat(problem.warnings(Parameters.of("kappa", 3.5)))
        .singleElement()
        .asString()
        .contains("3.51241");
  }
}
