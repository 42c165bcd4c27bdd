package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.BadInputException;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.text.Numbers;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.affine.Grid;
import dev.riesz.problems.internal.affine.GridFormula;
import dev.riesz.problems.internal.affine.ParameterSamples;
import dev.riesz.problems.internal.formula.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Refuses equations that have no stable, unique solution: in the declared ranges before they are
 * assembled, and at each μ before it is solved.
 */
final class WellPosedness {
  private static final int CHECKED_POINTS = 256;
  private static final int CHECKED_SAMPLES = 32;

  /** A matrix of rank one, such as diffusion along the wind, misses the tests by rounding. */
  private static final double ROUNDING = 1e-9;

  private final ParameterSpace space;
  private final List<Consumer<Parameters>> signs = new ArrayList<>();

  /** Whether each term that fixes the solution's level acts. */
  private final List<Predicate<Parameters>> anchors = new ArrayList<>();

  WellPosedness(CaseLayout layout, ProblemRequest request) {
    space = request.parameters();
    // The initial state sets the level of a solution in time.
    boolean anchored = request.time().isPresent();
    if (anchored) {
      anchors.add(mu -> true);
    }
    for (BoundaryPatch patch : layout.patches()) {
      SideData data = patch.data();
      anchored |= mayAct(patch.grid(), data.dirichlet()) || mayAct(patch.grid(), data.transfer());
      // A weak value acts only through diffusion or inflow.
      for (Diffusion.Component part : patch.diffusion()) {
        anchor(patch.grid(), Algebra.times(data.dirichlet(), part.k()));
      }
      anchor(patch.grid(), Algebra.times(data.dirichlet(), Algebra.belowZero(patch.outflow())));
      anchor(patch.grid(), data.transfer());
      requireNotNegative(data.transfer(), patch.grid(), patch.label("The transfer"));
    }
    for (Material material : layout.materials()) {
      Equation equation = material.equation();
      anchored |= !Algebra.isZero(equation.reaction());
      anchor(material.grid(), equation.reaction());
      Diffusion diffusion = equation.diffusion();
      for (int d = 0; d < (diffusion.isIsotropic() ? 1 : diffusion.dimension()); d++) {
        requireNotNegative(diffusion.get(d, d), material.grid(), equation.label("diffusion"));
      }
      if (!diffusion.isIsotropic()) {
        requireSemidefinite(diffusion, material.grid(), equation.label("diffusion"));
      }
    }
    if (!anchored) {
      throw new BadInputException(
          "No part of the boundary has a value or a transfer, and there is no reaction, so the solution is not unique. Add a [[boundary]] entry with a value.");
    }
  }

  /** The residual cannot show that a solution is not unique: a singular system has minimisers. */
  void check(Parameters mu) {
    signs.forEach(check -> check.accept(mu));
    if (anchors.stream().noneMatch(anchor -> anchor.test(mu))) {
      throw new BadInputException(
          "The solution is not unique%s: there is no reaction, and no boundary value where diffusion or inflow carries it in. Add one, or change the parameters or their ranges."
              .formatted(mu.equals(Parameters.none()) ? "" : " at " + mu));
    }
  }

  /** Whether a formula has parameters, or else is not zero at some point. */
  static boolean mayAct(Grid grid, Formula formula) {
    return !Algebra.parameters(formula).isEmpty() || grid.anywhere(formula).test(Parameters.none());
  }

  private void anchor(Grid grid, Formula coefficient) {
    if (!Algebra.isZero(coefficient)) {
      anchors.add(grid.anywhere(coefficient));
    }
  }

  private void requireNotNegative(Formula formula, Grid grid, String label) {
    require(
        List.of(formula),
        grid,
        label,
        values -> values[0] >= 0,
        "Change the formula, the parameters or their ranges so that it is not negative.");
  }

  private void requireSemidefinite(Diffusion diffusion, Grid grid, String label) {
    int n = diffusion.dimension();
    require(
        diffusion.matrix().stream().flatMap(List::stream).toList(),
        grid,
        label,
        values -> isSemidefinite(values, n),
        "Give a symmetric matrix with no negative eigenvalue.");
  }

  /** By the principal minors of a matrix of at most three rows, whose diagonal is not negative. */
  private static boolean isSemidefinite(double[] k, int n) {
    double[] correlations = new double[3];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double most = Math.sqrt(k[i * n + i]) * Math.sqrt(k[j * n + j]);
        if (Math.abs(k[i * n + j] - k[j * n + i]) > ROUNDING * most
            || Math.abs(k[i * n + j]) > (1 + ROUNDING) * most) {
          return false;
        }
        correlations[i + j - 1] = most == 0 ? 0 : k[i * n + j] / most;
      }
    }
    double product = correlations[0] * correlations[1] * correlations[2];
    return 1 + 2 * product - Arrays.stream(correlations).map(r -> r * r).sum() >= -4 * ROUNDING;
  }

  /** Tests the entries of a number or of a square matrix at some points. */
  private void require(
      List<Formula> entries, Grid whole, String label, Predicate<double[]> test, String remedy) {
    Random random = new Random(1);
    Formula all = entries.stream().reduce(Algebra.ZERO, Algebra::plus);
    Grid grid = whole.narrowedTo(all).thinned(CHECKED_POINTS, random).grid();
    List<GridFormula> functions = entries.stream().map(GridFormula::new).toList();
    Consumer<Parameters> check =
        mu -> {
          List<double[]> samples = functions.stream().map(f -> grid.sample(f, mu, label)).toList();
          double[] values = new double[samples.size()];
          for (int i = 0; i < grid.size(); i++) {
            for (int k = 0; k < values.length; k++) {
              values[k] = samples.get(k)[i];
            }
            if (!test.test(values)) {
              throw new BadInputException(
                  "%s is %s at %s. %s"
                      .formatted(label, text(values), grid.describe(i, mu), remedy));
            }
          }
        };
    ParameterSamples.of(all, space, CHECKED_SAMPLES, random).forEach(check);
    if (!Algebra.parameters(all).isEmpty()) {
      signs.add(check);
    }
  }

  private static String text(double[] entries) {
    int n = (int) Math.round(Math.sqrt(entries.length));
    List<String> numbers = Arrays.stream(entries).mapToObj(Numbers::brief).toList();
    return n == 1
        ? numbers.get(0)
        : IntStream.range(0, n)
            .mapToObj(i -> numbers.subList(i * n, i * n + n))
            .toList()
            .toString();
  }
}
