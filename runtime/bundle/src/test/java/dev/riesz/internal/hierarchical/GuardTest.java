package dev.riesz.internal.hierarchical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Plugin;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.internal.hierarchical.blocks.BlockHierarchyBuilder;
import dev.riesz.internal.plugins.PluginDiscovery;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A wrong plugin may cost time, and nothing else. */
class GuardTest {
  private static final List<Plugin> WRONG =
      Stream.concat(Saboteurs.SURROGATES.stream(), Saboteurs.COMPRESSORS.stream()).toList();
  private static final PlainSystem SYSTEM = PlainSystem.of("eriksson-johnson", 14);
  private static final Parameters MU = Parameters.of("epsilon", 0.02);
  private static final Hierarchy HIERARCHY =
      new BlockHierarchyBuilder(PluginDiscovery.discover(List.of(), WRONG))
          .prepare(SYSTEM, Settings.none(), Work.SERIAL);

  static Stream<String> wrong() {
    return WRONG.stream().map(Plugin::name);
  }

  @ParameterizedTest
  @MethodSource("wrong")
  void isOverruled(String name) {
    Hierarchy.Formed h = form(choosing(name));
    assertThat(SYSTEM.relativeError(h, MU)).isLessThan(1e-6);
    assertThat(h.summary().repaired()).isPositive();
    assertThat(h.summary().decompositions()).isZero();
    assertThat(h.layout().leaves()).allMatch(tile -> tile.rank() <= 16);
  }

  @Test
  void aFailureIsOneWarningThatNamesThePlugin() {
    assertThat(form(choosing("throwing")).warnings())
        .singleElement()
        .asString()
        .contains("'throwing'", "(broken)")
        .doesNotContain("\n");
    assertThat(form(choosing("unfittable")).warnings())
        .singleElement()
        .asString()
        .contains("diverged");
    assertThat(form(choosing("always-no")).warnings()).isEmpty();
  }

  @Test
  void solvesStayRight() {
    Riesz.Builder builder = Riesz.builder();
    WRONG.forEach(builder::plugin);
    try (Riesz riesz = builder.build()) {
      Model model =
          riesz.prepare(Case.of("eriksson-johnson").with("mesh.elements", List.of(14, 14)));
      double[] expected = model.solve(MU).coefficients();
      for (Plugin plugin : WRONG) {
        Solution solution = model.with(choosing(plugin.name())).solve(MU);
        assertThat(solution.converged()).as(plugin.name()).isTrue();
        assertThat(solution.compression().orElseThrow().repaired()).isPositive();
        assertThat(solution.coefficients()).containsExactly(expected, within(1e-6));
      }
    }
  }

  private static Settings choosing(String name) {
    return Saboteurs.SURROGATES.stream().anyMatch(plugin -> plugin.name().equals(name))
        ? Settings.none().with("surrogate.name", name)
        : Settings.none().with("surrogate.name", "lookup").with("compression.compressor", name);
  }

  private static Hierarchy.Formed form(Settings settings) {
    return HIERARCHY.former(settings, Work.SERIAL).form(MU, Work.SERIAL);
  }
}
