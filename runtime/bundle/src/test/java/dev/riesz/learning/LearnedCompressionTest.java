package dev.riesz.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in surrogates and compressors on real problems. */
class LearnedCompressionTest {
  private static final Settings FORM_ONLY =
      Settings.none().with("solver.preconditioner", "none").with("solver.max-iterations", 1);

  private static Case small(String problem) {
    return Case.of(problem).with("mesh.elements", List.of(16, 16));
  }

  private static Solution.Compression form(Model model, String surrogate, Parameters mu) {
    return model.with("surrogate.name", surrogate).solve(mu).compression().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"eriksson-johnson", "helmholtz", "windy-reaction"})
  void learnedSurrogatesDecideAsTheSvdDoesAtUnseenPoints(String problem) {
    Referee referee = new Referee();
    try (Riesz riesz =
        Riesz.builder().threads(1).plugin(new WindyReaction()).plugin(referee).build()) {
      Model model = riesz.prepare(small(problem).with(FORM_ONLY));
      Random random = new Random(3);
      for (int i = 0; i < 50; i++) {
        Parameters mu = model.parameters().fromUnit(random.doubles(3).toArray());
        double exactSize = form(model, referee.name(), mu).storedFraction();
        for (String surrogate : Referee.LEARNED) {
          Solution.Compression learned = form(model, surrogate, mu);
          assertThat(learned.storedFraction()).isLessThanOrEqualTo(1.1 * exactSize);
          assertThat(learned.decompositions()).isZero();
        }
      }
      for (String surrogate : Referee.LEARNED) {
        assertThat(referee.agreement(surrogate)).as(surrogate).isGreaterThanOrEqualTo(0.97);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"eriksson-johnson", "helmholtz", "windy-reaction"})
  void everyChoiceGivesOneSolutionFromASavedModel(String problem, @TempDir Path folder) {
    try (Riesz riesz = Riesz.builder().plugin(new WindyReaction()).build()) {
      Path file = folder.resolve("model.riesz");
      Case tiny = Case.of(problem).with("mesh.elements", List.of(12, 12));
      riesz.train(tiny.with("surrogate.epochs", 50).with("training.subspace-size", 0)).save(file);
      Model model = riesz.load(file);
      Parameters mu = model.parameters().fromUnit(0.246, 0.7, 0.3);
      double[] expected = model.with("online.operator", "factored").solve(mu).coefficients();
      double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
      List<Model> choices = new ArrayList<>();
      for (String surrogate : List.of("exact-svd", "lookup", "tribuo", "neural")) {
        choices.add(model.with("surrogate.name", surrogate));
      }
      choices.add(model.with("surrogate.name", "tribuo").with("surrogate.trainer", "cart"));
      choices.add(model.with("compression.compressor", "svd"));
      choices.add(model.with("compression.compressor", "learned"));
      for (Model choice : choices) {
        Solution solution = choice.solve(mu);
        assertThat(solution.converged()).isTrue();
        assertThat(solution.compression()).isPresent();
        assertThat(solution.warnings())
            .noneMatch(
                warning -> warning.contains("overruled") || warning.contains("factored operator"));
        assertThat(solution.coefficients()).containsExactly(expected, within(1e-6 * largest));
      }
    }
  }

  @Test
  void learnedFactorsServeHelmholtz() {
    try (Riesz riesz = Riesz.open()) {
      Model model =
          riesz.prepare(
              small("helmholtz").with(FORM_ONLY).with("compression.compressor", "learned"));
      for (double kappa : new double[] {1.3, 5.2, 9.7}) {
        Parameters mu = Parameters.of("kappa", kappa);
        int factored =
            form(model.with("compression.compressor", "svd"), "lookup", mu).decompositions();
        Solution.Compression learned = form(model, "lookup", mu);
        assertThat(learned.decompositions()).isZero();
        assertThat(learned.repaired()).isLessThan(factored / 10);
      }
    }
  }
}
