package dev.riesz.internal.hierarchical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.PluginKind;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.Samples;
import dev.riesz.report.SurrogateReport;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Train, save, load and solve bare matrices, with each learned surrogate held against exact-svd.
 */
class ThreeParameterTest {
  private static final List<String> LEARNED = List.of("lookup", "tribuo", "neural");

  @Test
  void surrogatesAgreeWithExactSvd(@TempDir Path folder) {
    Witness witness = new Witness();
    Path file = folder.resolve("model.riesz");
    try (Riesz riesz = Riesz.builder().plugin(GridFamily.THREE_PARAMETERS).build()) {
      riesz.train(Case.of("grid")).save(file);
    }
    // The model lacks the witness, which is fitted from the stored samples.
    try (Riesz riesz =
        Riesz.builder().plugin(GridFamily.THREE_PARAMETERS).plugin(witness).build()) {
      Model model = riesz.load(file);
      assertThat(model.report().surrogates())
          .allMatch(report -> report.agreement() >= 0.97 && report.logError() < 0.3)
          .extracting(SurrogateReport::name)
          .containsExactlyInAnyOrderElementsOf(LEARNED);

      Random random = new Random(7);
      List<Parameters> unseen =
          Stream.generate(() -> model.parameters().fromUnit(random.doubles(3).toArray()))
              .limit(50)
              .toList();
      Solution exact = model.with("surrogate.name", "exact-svd").solve(unseen.get(0));
      double largest = Arrays.stream(exact.coefficients()).map(Math::abs).max().orElseThrow();
      for (String name : LEARNED) {
        Solution solution = model.with("surrogate.name", name).solve(unseen.get(0));
        assertThat(solution.converged()).isTrue();
        assertThat(solution.coefficients())
            .containsExactly(exact.coefficients(), within(1e-6 * largest));
        assertThat(solution.compression().orElseThrow().decompositions()).isZero();
      }

      Model forming = model.with("solver.max-iterations", 1).with("solver.preconditioner", "none");
      List<Solution> baseline = forming.with("surrogate.name", witness.name()).sweep(unseen);
      for (int i = 0; i < LEARNED.size(); i++) {
        assertThat(witness.agreed.get(i))
            .as(LEARNED.get(i))
            .isGreaterThan((int) (0.97 * witness.asked.get()));
        List<Solution> learned = forming.with("surrogate.name", LEARNED.get(i)).sweep(unseen);
        for (int point = 0; point < unseen.size(); point++) {
          assertThat(stored(learned.get(point))).isLessThan(1.1 * stored(baseline.get(point)));
        }
      }
    }
  }

  private static double stored(Solution solution) {
    return solution.compression().orElseThrow().storedFraction();
  }

  /** Answers as exact-svd does, and counts how often each learned surrogate would have too. */
  private static final class Witness implements AdmissibilitySurrogate {
    final AtomicInteger asked = new AtomicInteger();
    final AtomicIntegerArray agreed = new AtomicIntegerArray(LEARNED.size());

    @Override
    public String name() {
      return "witness";
    }

    @Override
    public Predictor fit(Samples samples, Settings settings, Work work) {
      Function<String, Predictor> builtIn =
          name ->
              ((AdmissibilitySurrogate)
                      PlainSystem.BUILT_IN.require(PluginKind.SURROGATE, name).plugin())
                  .fit(samples, settings, work);
      Predictor exact = builtIn.apply("exact-svd");
      List<Predictor> learned = LEARNED.stream().map(builtIn).toList();
      Predicate<double[]> admissible = values -> values[samples.rank()] < samples.tolerance();
      return mu -> {
        List<Prediction> guesses = learned.stream().map(predictor -> predictor.at(mu)).toList();
        return block -> {
          double[] truth = exact.at(mu).singularValues(block);
          asked.incrementAndGet();
          for (int i = 0; i < guesses.size(); i++) {
            boolean same =
                admissible.test(guesses.get(i).singularValues(block)) == admissible.test(truth);
            agreed.addAndGet(i, same ? 1 : 0);
          }
          return truth;
        };
      };
    }
  }
}
