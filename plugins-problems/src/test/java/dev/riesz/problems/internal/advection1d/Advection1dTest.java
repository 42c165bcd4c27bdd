package dev.riesz.problems.internal.advection1d;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.testing.ProblemFamilyContract;
import org.junit.jupiter.api.Test;

class Advection1dTest extends ProblemFamilyContract {
  @Override
  protected ProblemFamily plugin() {
    return new Advection1d();
  }

  @Test
  void warnsOfAnUnresolvedLayerOnly() {
    Problem problem = plugin().build(ProblemRequest.of(plugin(), Settings.none()));
    assertThat(problem.warnings(Parameters.of("epsilon", 0.1))).isEmpty();
    assertThat(problem.warnings(Parameters.of("epsilon", 1e-3)))
        .singleElement()
        .asString()
        .contains("unresolved");
  }
}
