package dev.riesz.api.spline;

import static dev.riesz.api.spline.SmallProblems.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.riesz.api.BadInputException;
import dev.riesz.api.problem.Method;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SplineSettingsTest {
  private static void assertRefused(Map<String, ?> settings, String... words) {
    assertThatThrownBy(() -> form(settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void gradesEachDirectionByItself() {
    WeakForm form =
        form(
            Map.of(
                "mesh.elements",
                List.of(3, 2, 2),
                "mesh.grading",
                List.of("Halving", "uniform", List.of(-1, 0.5, 2))));
    assertThat(form.breakpoints(0)).containsExactly(0, 0.5, 0.75, 1);
    assertThat(form.breakpoints(1)).containsExactly(0, 0.5, 1);
    assertThat(form.breakpoints(2)).containsExactly(-1, 0.5, 2);
  }

  @Test
  void takesShortFormsInOneDimension() {
    assertThat(form(Map.of("mesh.box", List.of(2, 4), "mesh.elements", 2)).breakpoints(0))
        .containsExactly(2, 3, 4);
    assertThat(form(Map.of("mesh.grading", List.of(0, 0.9, 1))).dimension()).isEqualTo(1);
  }

  @Test
  void refusesSpacesThatCannotWork() {
    assertRefused(
        Map.of("trial.degree", 3, "test.degree", 1), "smaller than the trial space", "test.degree");
    assertRefused(Map.of("trial.continuity", 2), "trial.continuity", "at most 1");
    assertRefused(Map.of("test.continuity", 2), "test.continuity");
  }

  @Test
  void refusesMeshesThatMakeNoSense() {
    assertRefused(Map.of("mesh.elements", List.of(0, 4)), "mesh.elements");
    assertRefused(Map.of("mesh.elements", 2.5), "mesh.elements");
    assertRefused(Map.of("mesh.box", List.of(List.of(1, 0))), "mesh.box", "ascending");
    assertRefused(Map.of("mesh.grading", "geometric"), "halving");
    assertRefused(
        Map.of("mesh.box", List.of(0, 1), "mesh.elements", List.of(2, 2)), "each direction");
    assertRefused(
        Map.of("mesh.grading", List.of(0, 0.5, 1), "mesh.elements", 3), "Make them agree");
    assertRefused(
        Map.of("mesh.grading", List.of(0, 0.5, 1), "mesh.box", List.of(0, 2)), "mesh.box spans");
    assertRefused(Map.of("mesh.grading", "halving", "mesh.elements", 64), "too narrow", "at most");
    assertThatThrownBy(
            () ->
                form(
                    SplineSettings.of(4).onUnitBoxOnly(),
                    Map.of("mesh.box", List.of(0, 2)),
                    Method.OPTIMAL))
        .hasMessageContaining("unit box");
  }

  @Test
  void refusesHugeMeshesBeforeAllocating() {
    assertRefused(
        Map.of("mesh.elements", List.of(2_000_000_000, 2_000_000_000)), "any memory", "fewer");
    assumeTrue(Runtime.getRuntime().maxMemory() < 100L << 30);
    assertRefused(Map.of("mesh.elements", 5000), "JAVA_OPTS=-Xmx", "fewer");
  }
}
