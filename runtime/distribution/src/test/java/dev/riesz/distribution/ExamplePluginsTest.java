package dev.riesz.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplePluginsTest {
  private static final Parameters POINT = Parameters.of("epsilon", 3e-3);
  private static Riesz riesz;
  private static Model trainedWithoutPlugins;

  @BeforeAll
  static void open(@TempDir Path folder) {
    Path file = folder.resolve("ej.riesz");
    try (Riesz plain = Riesz.open()) {
      plain.train(Case.of("eriksson-johnson").with("mesh.elements", List.of(16, 16))).save(file);
    }
    Riesz.Builder builder = Riesz.builder();
    Stream.of("05-new-pde", "06-surrogate", "07-learned-compressor", "08-solver", "block", "krylov")
        .map(Projects::plugins)
        .forEach(builder::pluginFolder);
    riesz = builder.build();
    assertThat(riesz.warnings()).isEmpty();
    trainedWithoutPlugins = riesz.load(file);
  }

  @AfterAll
  static void close() {
    riesz.close();
  }

  @Test
  void theNewPdeConvergesAtThirdOrder() {
    assertThat(Math.log(error(8) / error(16)) / Math.log(2)).isBetween(2.8, 3.4);
  }

  @ParameterizedTest
  @CsvSource({
    "surrogate.name,inverse-distance",
    "compression.compressor,remembered-subspace",
    "compression.compressor,block"
  })
  void aLaterPluginFormsHWithFewRepairs(String key, String name) {
    Solution solution = agreeing(trainedWithoutPlugins.with(key, name));

    Solution.Compression h = solution.compression().orElseThrow();
    assertThat(List.of(h.surrogate(), h.compressor())).contains(name);
    assertThat(h.repaired()).isLessThan(h.leaves() / 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tfqmr", "krylov"})
  void aLaterSolverAgreesWithTheBuiltInOne(String name) {
    Model model = trainedWithoutPlugins.with("solver.name", name).with("online.warm-start", false);

    assertThat(agreeing(model).iterations()).isPositive();
  }

  private static Solution agreeing(Model model) {
    Solution solution = model.solve(POINT);
    assertThat(solution.converged()).isTrue();
    assertThat(solution.coefficients())
        .containsExactly(trainedWithoutPlugins.solve(POINT).coefficients(), within(1e-6));
    return solution;
  }

  private static double error(int elements) {
    return riesz
        .prepare(Case.of("reaction-diffusion").with("mesh.elements", List.of(elements, elements)))
        .solve(Parameters.of("epsilon", 0.5).with("sigma", 3))
        .errorL2()
        .orElseThrow();
  }
}
