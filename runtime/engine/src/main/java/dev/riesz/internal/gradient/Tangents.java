package dev.riesz.internal.gradient;

import dev.riesz.Solution;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.bounds.Bounds;
import dev.riesz.internal.online.PointSolver;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Differentiates the saddle-point system [G B; Bᵀ 0] [r; x] = [L; 0] in each parameter, with G
 * fixed. The derivatives solve the same system for the right-hand side [L′ − B′x; −B′ᵀr], so they
 * reuse the solve's set-up. Moving x along x′ then serves every output at once, whether it depends
 * on μ through x, through its own weights or through strong boundary values.
 */
public final class Tangents {
  private final CheckedSystem system;
  private final PointSolver solver;
  private final Parameters mu;
  private final double[] x;
  private final double[] r;

  /** For the solver's own solution, before any bounds. */
  public Tangents(CheckedSystem system, PointSolver solver, Solution solved) {
    this.system = system;
    this.solver = solver;
    mu = solved.parameters();
    x = solved.coefficients();
    r = solved.details().representative();
  }

  /**
   * The ranges with each fixed parameter freed, if approximate terms would not follow it. They were
   * fitted to the ranges, so they know nothing of a parameter that has none.
   */
  public static Optional<ParameterSpace> widerSpace(CheckedSystem whole, Parameters mu) {
    List<Parameter> ranges = new ArrayList<>();
    for (Parameter range : whole.wholeSpace().parameters()) {
      String name = range.name();
      double value = mu.get(name);
      double reach = 0.05 * Stencil.scale(range, value);
      boolean blind = range.min() == range.max() && !whole.holdsAt(mu.with(name, value + reach));
      // A diffusion or a transfer of zero has no values below it.
      double least = value == 0 ? 0 : value - reach;
      ranges.add(blind ? Parameter.linear(name, least, value + reach) : range);
    }
    return Optional.of(ranges)
        .filter(wider -> !wider.equals(whole.wholeSpace().parameters()))
        .map(ParameterSpace::new);
  }

  /** The solution as users see it, with its gradients. */
  public Solution addTo(Solution reported, Optional<Bounds> bounds, Work work) {
    List<Parameter> ranges = system.wholeSpace().parameters();
    if (!Vectors.isFinite(x)) {
      return new GradientSolution(reported, reported, List.of(), List.of());
    }
    BiFunction<Parameters, double[], Solution> restate =
        (at, coefficients) ->
            new Nudged(
                reported,
                system.problem(),
                at,
                bounds.map(within -> within.project(at, coefficients, work)).orElse(coefficients));
    Neighbours[] neighbours = new Neighbours[ranges.size()];
    boolean[] converged = new boolean[ranges.size()];
    work.parallel(
        neighbours.length,
        j -> {
          Stencil stencil = Stencil.of(ranges.get(j), mu);
          Solution tangent = tangent(ranges.get(j), stencil, work);
          converged[j] = tangent.converged();
          List<Solution> moved = new ArrayList<>();
          for (int i = 0; i < stencil.points().size(); i++) {
            double[] coefficients = x.clone();
            Dense.axpy(stencil.offset(i), tangent.coefficients(), coefficients);
            moved.add(restate.apply(stencil.points().get(i), coefficients));
          }
          neighbours[j] = new Neighbours(stencil, moved);
        });
    List<String> unsolved =
        IntStream.range(0, converged.length)
            .filter(j -> !converged[j])
            .mapToObj(j -> ranges.get(j).name())
            .toList();
    return new GradientSolution(reported, restate.apply(mu, x), List.of(neighbours), unsolved);
  }

  private Solution tangent(Parameter range, Stencil stencil, Work work) {
    double[] load = loadSlope(range, stencil);
    double[] trialLoad = new double[x.length];
    double[] slopes = stencil.slope(system.thetas(mu), system::thetas);
    double[] image = new double[load.length];
    double[] adjointImage = new double[x.length];
    for (int k = 0; k < slopes.length; k++) {
      if (slopes[k] != 0) {
        SparseMatrix term = system.terms().get(k);
        term.multiply(x, image);
        Dense.axpy(-slopes[k], image, load);
        term.multiplyTransposed(r, adjointImage);
        Dense.axpy(slopes[k], adjointImage, trialLoad);
      }
    }
    return solver.solveSaddle(load, trialLoad, work);
  }

  /** Differencing the coefficients of an affine load keeps its constant part's rounding out. */
  private double[] loadSlope(Parameter range, Stencil stencil) {
    Optional<AffineSum<double[]>> affine = system.problem().load().affine();
    if (affine.isEmpty()) {
      return RoughSlope.of(range, mu, system::load);
    }
    Function<Parameters, double[]> thetas = at -> system.loadThetas(at).orElseThrow();
    double[] slopes = stencil.slope(thetas.apply(mu), thetas);
    double[] load = new double[system.testSize()];
    for (int k = 0; k < slopes.length; k++) {
      Dense.axpy(slopes[k], affine.get().terms().get(k).value(), load);
    }
    return load;
  }
}
