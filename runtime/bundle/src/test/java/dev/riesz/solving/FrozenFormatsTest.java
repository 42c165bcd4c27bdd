package dev.riesz.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.io.MatrixMarket;
import dev.riesz.internal.Internals;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files saved by earlier releases. If one stops opening, mend the code and never the file. */
class FrozenFormatsTest {
  private static final Path VERSION_1 =
      Path.of(System.getProperty("riesz.root"), "runtime/bundle/src/test/resources/frozen/model-1");
  private static final Riesz RIESZ = Riesz.open();

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"eriksson-johnson", "helmholtz", "formulas", "matrices"})
  void aModelGivesItsOldAnswerFromItsWarmStart(String name) throws IOException {
    Model model =
        RIESZ
            .load(VERSION_1.resolve(name + ".riesz"))
            .with("online.operator", "factored")
            .with("online.warm-start", true);
    Solution solution = model.solve(Parameters.none());
    assertThat(solution.converged()).isTrue();
    assertThat(solution.iterations()).isZero();
    assertThat(solution.coefficients()).containsExactly(savedAnswer(name), within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lookup", "tribuo", "neural"})
  void aModelKeepsItsBlocksAndItsFittedPlugins(String surrogate) throws IOException {
    Model model =
        RIESZ.load(VERSION_1.resolve("eriksson-johnson.riesz")).with("surrogate.name", surrogate);
    Solution solution = model.solve(Parameters.none());
    Solution.Compression h = solution.compression().orElseThrow();
    assertThat(solution.warnings()).isEmpty();
    assertThat(solution.coefficients())
        .containsExactly(savedAnswer("eriksson-johnson"), within(1e-7));
    assertThat(h.compressor()).isEqualTo("learned");
    assertThat(h.storedFraction()).isLessThan(1);
    assertThat(Internals.report(model).surrogates())
        .anyMatch(report -> report.name().equals(surrogate) && report.agreement() > 0.9);
  }

  @Test
  void aCaseFileGivesItsOldAnswer() throws IOException {
    Model model = RIESZ.prepare(Case.read(VERSION_1.resolve("formulas.toml")));
    assertThat(model.solve(Parameters.none()).coefficients())
        .containsExactly(savedAnswer("formulas"), within(1e-7));
    assertThat(model.settings())
        .isEqualTo(RIESZ.load(VERSION_1.resolve("formulas.riesz")).settings());
  }

  private static double[] savedAnswer(String name) throws IOException {
    try (InputStream in = Files.newInputStream(VERSION_1.resolve(name + ".mtx"))) {
      return MatrixMarket.readColumns(in, name).get(0);
    }
  }
}
