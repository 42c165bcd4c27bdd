package dev.riesz.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.LinearOperator;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Points;
import dev.riesz.api.solver.KrylovRequest;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.KrylovSolver;
import dev.riesz.api.solver.Outcome;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PluginChecksTest {
  private static final TinyFamily SOUND = TinyFamily.SOUND;

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(
            "term B1 is 2 x 2",
            SOUND.withTerm(Coefficient.ONE, new double[] {1, 0}, new double[] {0, 1})),
        Arguments.of("G is 2 x 3", SOUND.withGram(new double[] {1, 0, 0}, new double[] {0, 1, 0})),
        Arguments.of(
            "G is not symmetric",
            SOUND.withGram(new double[] {2, 1, 0}, new double[] {0, 2, 1}, new double[] {0, 1, 2})),
        Arguments.of(
            "G is not positive definite",
            SOUND.withGram(new double[] {1, 2, 0}, new double[] {2, 1, 0}, new double[] {0, 0, 1})),
        Arguments.of(
            "G is not positive definite",
            SOUND.withGram(
                new double[] {1, -1, 0}, new double[] {-1, 2, -1}, new double[] {0, -1, 1})),
        Arguments.of(
            "diagonal entry 3 is 0",
            SOUND.withGram(new double[] {1, 0, 0}, new double[] {0, 1, 0}, new double[] {0, 0, 0})),
        Arguments.of("theta of term B1 is NaN", SOUND.withTerm(mu -> Double.NaN, SOUND.second())),
        Arguments.of(
            "term B1 has an entry that is not finite",
            SOUND.withTerm(
                Coefficient.ONE,
                new double[] {1 / 0.0, 0},
                new double[] {0, 0},
                new double[] {0, 0})),
        Arguments.of(
            "1 trial points for 2",
            SOUND.withExtras(builder -> builder.trialPoints(new Points(1, new double[1])))),
        Arguments.of(
            "own solver does not invert",
            SOUND.withExtras(builder -> builder.gramSolver(() -> LinearOperator.IDENTITY))),
        Arguments.of(
            "failed while assembling",
            SOUND.withExtras(
                builder -> {
                  throw new IllegalStateException("no mesh");
                })));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFaultNamesThePluginAndTheTerm(String message, TinyFamily family) {
    assertThatThrownBy(() -> solve(family))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("'tiny'", message);
  }

  @Test
  void dependentColumnsGiveAWarning() {
    assertThat(solve(SOUND).warnings()).isEmpty();
    Solution solution =
        solve(
            SOUND.withTerm(
                Coefficient.ONE, new double[] {0, 3}, new double[] {3, 0}, new double[] {0, 0}));
    assertThat(solution.warnings()).anyMatch(warning -> warning.contains("dependent columns"));
  }

  @Test
  void asymmetryFromRoundingIsAccepted() {
    Solution rounded =
        solve(
            SOUND.withGram(
                new double[] {2, 1 + 1e-12, 0}, new double[] {1, 2, 1}, new double[] {0, 1, 2}));
    assertThat(rounded.coefficients()).containsExactly(solve(SOUND).coefficients(), within(1e-10));
  }

  @Test
  void aProblemsOwnSolverForGIsUsed() {
    AtomicInteger calls = new AtomicInteger();
    DMatrixRMaj inverse = new DMatrixRMaj(SOUND.gram());
    CommonOps_DDRM.invert(inverse);
    LinearOperator own =
        (x, y) -> {
          calls.incrementAndGet();
          CommonOps_DDRM.mult(inverse, DMatrixRMaj.wrap(3, 1, x), DMatrixRMaj.wrap(3, 1, y));
        };
    Solution solution = solve(SOUND.withExtras(builder -> builder.gramSolver(() -> own)));
    assertThat(calls.get()).isGreaterThan(2);
    assertThat(solution.coefficients()).containsExactly(solve(SOUND).coefficients(), within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 7, Double.NaN})
  void aSolverThatLiesIsNotBelieved(double answer) {
    KrylovSolver liar =
        new KrylovSolver() {
          @Override
          public String name() {
            return "liar";
          }

          @Override
          public KrylovResult solve(KrylovRequest request, double[] x) {
            Arrays.fill(x, answer);
            return new KrylovResult(Outcome.CONVERGED, 0, 0);
          }
        };
    try (Riesz riesz = Riesz.builder().plugin(liar).build()) {
      Solution solution =
          riesz
              .prepare(Case.of("advection-1d").with("solver.name", "liar"))
              .solve(Parameters.none());
      assertThat(solution.converged()).isFalse();
      assertThat(Arrays.stream(solution.coefficients())).allMatch(Double::isFinite);
    }
  }

  private static Solution solve(TinyFamily family) {
    try (Riesz riesz = Riesz.builder().plugin(family).build()) {
      return riesz.prepare(Case.of("tiny")).solve(Parameters.none());
    }
  }
}
