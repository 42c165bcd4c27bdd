package dev.riesz.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Load;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stokes and mixed Darcy matrices on a staggered grid, whose pressure block is zero. */
class MixedSystemsTest {
  private static final int CELLS = 12;
  private static final int FACES = 2 * CELLS * (CELLS - 1);

  /** B = k B₀ + B₁, with a velocity on each inner face and a pressure in each cell. */
  private record Mixed(boolean viscous, boolean pinned, double imbalance) implements ProblemFamily {
    int size() {
      return FACES + CELLS * CELLS - (pinned ? 1 : 0);
    }

    /** The solution for any k, if the sources balance. */
    double[] known() {
      return new Random(4).doubles(size(), 1, 2).toArray();
    }

    @Override
    public String name() {
      return "mixed";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.log("k", 1e-3, 1e3));
    }

    @Override
    public Problem build(ProblemRequest request) {
      double[][] friction = new double[size()][size()];
      double[][] divergence = new double[size()][size()];
      double[][] identity = new double[size()][size()];
      IntStream.range(0, size()).forEach(i -> identity[i][i] = 1);
      for (int face = 0; face < FACES; face++) {
        boolean across = face < FACES / 2;
        int place = face % (FACES / 2);
        int behind = across ? place : place / CELLS + CELLS * (place % CELLS);
        couple(divergence, face, FACES + behind, -0.7);
        couple(divergence, face, FACES + behind + (across ? CELLS : 1), 0.7);
        friction[face][face] = viscous ? 4 : Math.pow(10, face % 5 - 2);
        if (viscous && place + CELLS < FACES / 2) {
          couple(friction, face, face + CELLS, -1);
        }
        if (viscous && (place + 1) % CELLS > 0) {
          couple(friction, face, face + 1, -1);
        }
      }
      double[] sources = times(divergence, known());
      sources[FACES] += imbalance;
      Coefficient k = Coefficient.parameter("k");
      return Problem.builder(
              TinyFamily.sparse(identity),
              AffineSum.of(k, TinyFamily.sparse(friction))
                  .plus(Coefficient.ONE, TinyFamily.sparse(divergence)),
              Load.of(AffineSum.of(k, times(friction, known())).plus(Coefficient.ONE, sources)))
          .build();
    }

    private static void couple(double[][] matrix, int i, int j, double value) {
      if (j < matrix.length) {
        matrix[i][j] = value;
        matrix[j][i] = value;
      }
    }

    private static double[] times(double[][] matrix, double[] x) {
      return Arrays.stream(matrix).mapToDouble(row -> Dense.dot(row, x)).toArray();
    }

    List<Solution> plainAndTrained() {
      try (Riesz riesz = Riesz.builder().plugin(this).build()) {
        Case given =
            Case.of(name()).with("training.hierarchy", false).with("training.subspace-size", 4);
        Parameters mu = Parameters.of("k", 37);
        return List.of(riesz.prepare(given).solve(mu), riesz.train(given).solve(mu));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void solvesWithOnePressureFixed(boolean viscous) {
    Mixed family = new Mixed(viscous, true, 0);
    for (Solution solution : family.plainAndTrained()) {
      assertThat(solution.converged()).isTrue();
      assertThat(solution.warnings()).isEmpty();
      assertThat(solution.coefficients()).containsExactly(family.known(), within(1e-7));
    }
  }

  @Test
  void anOpenPressureLevelIsNamedAndTheVelocityIsRight() {
    Mixed family = new Mixed(true, false, 0);
    for (Solution solution : family.plainAndTrained()) {
      assertThat(solution.converged()).isTrue();
      assertThat(solution.warnings()).singleElement().asString().contains("not unique");
      assertThat(Arrays.copyOf(solution.coefficients(), FACES))
          .containsExactly(Arrays.copyOf(family.known(), FACES), within(1e-7));
    }
  }

  @Test
  void sourcesThatDoNotBalanceHaveNoSolution() {
    for (Solution solution : new Mixed(true, false, 1e-3).plainAndTrained()) {
      assertThat(solution.converged()).isFalse();
      assertThat(solution.warnings()).singleElement().asString().contains("has no solution");
    }
  }
}
