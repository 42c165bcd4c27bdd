package dev.riesz.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.internal.online.ReducedSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** No answer is wrong and converged, however badly its family is scaled. */
class ScaledFamiliesTest {
  private static final int FAMILIES = Integer.getInteger("riesz.families", 60);

  @Test
  void everyAnswerIsRightOrNotConvergedAndNearlyAllAreRight() {
    List<String> wrong = new ArrayList<>();
    List<String> unsolved = new ArrayList<>();
    int solvable = 0;
    int atOnce = 0;
    for (int seed = 0; seed < FAMILIES; seed++) {
      ScaledFamily family = new ScaledFamily(seed);
      try (Riesz riesz = Riesz.builder().threads(1).plugin(family).build()) {
        Case given = Case.of(family.name()).with("training.hierarchy", false);
        List<Model> models = List.of(riesz.prepare(given), riesz.train(given));
        for (double unit : new Random(seed).doubles(3).toArray()) {
          Parameters mu = models.get(0).parameters().fromUnit(unit);
          double[] exact = family.exact(mu.get("k"));
          for (Model model : models) {
            Solution solution = model.solve(mu);
            double error = error(solution.coefficients(), exact, family.units);
            String label =
                "seed %s, %s x %s, trained %s: error %s in %s %s%n"
                    .formatted(
                        seed,
                        model.testSize(),
                        model.trialSize(),
                        model.trained(),
                        error,
                        solution,
                        solution.warnings());
            if (solution.converged() && !(error <= 1e-6)) {
              wrong.add(label);
            } else if (!solution.converged() && family.wellConditioned) {
              unsolved.add(label);
            }
            solvable += family.wellConditioned ? 1 : 0;
            atOnce += ReducedSolution.behind(solution).isPresent() ? 1 : 0;
          }
        }
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(unsolved).hasSizeLessThan(solvable / 20);
    assertThat(atOnce)
        .as("answers that were checked by small matrices")
        .isGreaterThan(FAMILIES / 2);
  }

  @Test
  void smallMatricesGiveTheResidualAndTheEstimateOfTheMesh() {
    int compared = 0;
    for (int seed = 0; seed < FAMILIES / 2; seed++) {
      ScaledFamily family = new ScaledFamily(seed);
      try (Riesz riesz = Riesz.builder().threads(1).plugin(family).build()) {
        // A loose tolerance leaves residuals that are more than rounding.
        Model model =
            riesz.train(
                Case.of(family.name())
                    .with("training.hierarchy", false)
                    .with("solver.tolerance", 1e-3));
        Parameters mu = model.parameters().fromUnit(0.37);
        Solution quick = model.solve(mu);
        if (ReducedSolution.behind(quick).isPresent()) {
          // The same load, given as another, gets the same guess and has it checked in full.
          Solution full =
              model.with("solver.max-iterations", 0).at(mu).solve(model.problem().load().at(mu));
          assertThat(quick.residual()).as("seed %s", seed).isCloseTo(full.residual(), within(2e-6));
          double estimate = full.errorEstimate().orElse(0);
          assertThat(quick.errorEstimate().orElse(0))
              .as("seed %s", seed)
              .isCloseTo(estimate, within(1e-3 * estimate + 1e-14 * family.loadSize()));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(FAMILIES / 6);
  }

  /**
   * The relative error as it stands, or with each unknown in its natural unit if that is larger.
   */
  private static double error(double[] x, double[] exact, double[] units) {
    double[] ones = new double[x.length];
    Arrays.fill(ones, 1);
    return Math.max(weighted(x, exact, ones), weighted(x, exact, units));
  }

  private static double weighted(double[] x, double[] exact, double[] units) {
    double gap = 0;
    double size = 0;
    for (int j = 0; j < x.length; j++) {
      gap = Math.hypot(gap, (x[j] - exact[j]) / units[j]);
      size = Math.hypot(size, exact[j] / units[j]);
    }
    return gap / size;
  }
}
