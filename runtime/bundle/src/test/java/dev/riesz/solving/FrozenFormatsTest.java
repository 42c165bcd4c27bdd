package dev.riesz.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.io.MatrixMarket;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files saved by earlier releases. If one stops opening, mend the code and never the file. */
class FrozenFormatsTest {
  private static final Path VERSION_1 =
      Path.of(System.getProperty("riesz.root"), "runtime/bundle/src/test/resources/frozen/model-1");
  private static final Path VERSION_2 = VERSION_1.resolveSibling("model-2");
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
    assertThat(model.report().surrogates())
        .anyMatch(report -> report.name().equals(surrogate) && report.agreement() > 0.9);
  }

  @Test
  void aCaseFileGivesItsOldAnswerInItsOldNorm() throws IOException {
    Case source = Case.read(VERSION_1.resolve("formulas.toml"));
    Model model = RIESZ.prepare(source);
    assertThat(
            RIESZ.prepare(source.with("test.norm", "h1")).solve(Parameters.none()).coefficients())
        .containsExactly(savedAnswer("formulas"), within(1e-7));
    assertThat(model.settings())
        .isEqualTo(RIESZ.load(VERSION_1.resolve("formulas.riesz")).settings());
  }

  @Test
  void aModelInTheOldDefaultNormKeepsItAndSaysSo(@TempDir Path folder) throws IOException {
    Model old = RIESZ.load(VERSION_1.resolve("formulas.riesz"));
    old.save(folder.resolve("again.riesz"));

    for (Model model : List.of(old, RIESZ.load(folder.resolve("again.riesz")))) {
      Solution solution = model.with("test.norm", "h1").solve(Parameters.none());
      assertThat(solution.coefficients()).containsExactly(savedAnswer("formulas"), within(1e-7));
      assertThat(solution.warnings())
          .filteredOn(warning -> warning.contains("Training it again is more accurate"))
          .hasSize(1);
      assertThatThrownBy(() -> model.with("test.norm", "flow")).hasMessageContaining("Train again");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cells", "mesh", "eriksson-johnson"})
  void aModelOfFormat2AnswersFromItsSubspacesInEveryCell(String name) throws IOException {
    Model model = RIESZ.load(VERSION_2.resolve(name + ".riesz"));
    assertThat(model.solve(Parameters.none()).coefficients())
        .containsExactly(savedAnswer(VERSION_2, name), within(1e-7));

    for (var cell : model.problem().cells().all()) {
      ParameterSpace box = cell.within(model.parameters());
      Parameters mu =
          box.fromUnit(DoubleStream.generate(() -> 0.4).limit(box.dimension()).toArray());
      Solution reduced = model.solve(mu);
      Solution full = model.with("online.warm-start", false).solve(mu);
      assertThat(reduced.converged()).isTrue();
      assertThat(reduced.iterations()).isZero();
      assertThat(reduced.coefficients()).containsExactly(full.coefficients(), within(1e-7));
      assertThat(reduced.errorEstimate().orElseThrow())
          .isCloseTo(full.errorEstimate().orElseThrow(), withinPercentage(0.1));
    }
  }

  @Test
  void aModelOfFormat2KeepsItsHierarchy() {
    Model model = RIESZ.load(VERSION_2.resolve("eriksson-johnson.riesz"));

    assertThat(model.report().surrogates()).hasSize(3);
    assertThat(model.with("surrogate.name", "neural").solve(Parameters.none()).warnings())
        .isEmpty();
  }

  @Test
  void theCaseFilesOfTheSecondReleaseGiveTheirAnswers() throws IOException {
    Model cells = RIESZ.prepare(Case.read(VERSION_2.resolve("cells.toml")));
    assertThat(cells.solve(Parameters.none()).coefficients())
        .containsExactly(savedAnswer(VERSION_2, "cells"), within(1e-7));
    // Refinement may choose other elements, so only the discretisation error can be held to.
    Model adapted = RIESZ.prepare(Case.read(VERSION_2.resolve("mesh.toml")));
    Model saved = RIESZ.load(VERSION_2.resolve("mesh.riesz"));
    assertThat(adapted.solve(Parameters.none()).quantities().get("carried"))
        .isCloseTo(saved.solve(Parameters.none()).quantities().get("carried"), withinPercentage(2));
    assertThat(
            RIESZ
                .prepareTransient(Case.read(VERSION_2.resolve("time.toml")))
                .solve(Parameters.none())
                .coefficients())
        .containsExactly(savedAnswer(VERSION_2, "time"), within(1e-7));
  }

  private static double[] savedAnswer(String name) throws IOException {
    return savedAnswer(VERSION_1, name);
  }

  private static double[] savedAnswer(Path folder, String name) throws IOException {
    try (InputStream in = Files.newInputStream(folder.resolve(name + ".mtx"))) {
      return MatrixMarket.readColumns(in, name).get(0);
    }
  }
}
