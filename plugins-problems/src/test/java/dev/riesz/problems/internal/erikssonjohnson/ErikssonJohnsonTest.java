package dev.riesz.problems.internal.erikssonjohnson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.testing.ProblemFamilyContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class ErikssonJohnsonTest extends ProblemFamilyContract {
  @Override
  protected ProblemFamily plugin() {
    return new ErikssonJohnson();
  }

  @Override
  protected Settings settings() {
    return Settings.none().with("mesh.elements", 6);
  }

  private List<String> warnings(Settings settings) {
    return plugin()
        .build(ProblemRequest.of(plugin(), settings))
        .warnings(Parameters.of("epsilon", 1e-6));
  }

  @Test
  void warnsOfAnUnresolvedLayerWithStrongValuesOnly() {
    Settings strong = settings().with("equation.boundary", "strong");
    assertThat(warnings(settings())).isEmpty();
    assertThat(warnings(strong)).singleElement().asString().contains("unresolved", "weak");
    assertThat(
            warnings(
                strong
                    .with("mesh.elements", List.of(26, 4))
                    .with("mesh.grading", List.of("halving", "uniform"))))
        .isEmpty();
  }

  @Test
  void warnsOfAModeBeyondTheMesh() {
    assertThat(warnings(settings().with("equation.mode", 7)))
        .singleElement()
        .asString()
        .contains("mesh.elements");
  }

  @Test
  void refusesADiffusionThatIsNotPositive() {
    for (double epsilon : new double[] {0, -1}) {
      assertThatThrownBy(() -> plugin().check(Parameters.of("epsilon", epsilon)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("positive");
    }
  }
}
