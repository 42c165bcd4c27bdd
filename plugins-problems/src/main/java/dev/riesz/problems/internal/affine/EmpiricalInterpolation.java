package dev.riesz.problems.internal.affine;

import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Field;
import dev.riesz.problems.internal.formula.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Finds points xₘ and functions ℓₘ with f(x; μ) ≈ Σ f(xₘ; μ) ℓₘ(x) on a grid.
 *
 * <p>Each round draws fresh parameters and a fresh thinning of the grid, and greedily adds the
 * worst-served parameter's residual, on the whole grid, until all are within the tolerance. The
 * search ends with a round that needs nothing, so its error is measured on unseen parameters.
 */
final class EmpiricalInterpolation {
  /** The most formula evaluations in a round, shared between its parameters and its points. */
  private static final int ROUND_SIZE = 1 << 21;

  private static final int MOST_POINTS = 1024;

  /** Samples per parameter in the first round. They double while rounds still find something. */
  private static final int FIRST_SAMPLES = 96;

  private static final int MOST_SAMPLES = 4096;
  private static final int MOST_ROUNDS = 16;

  /** A round aims this far below the tolerance, so that the next one is likely to pass. */
  private static final double MARGIN = 0.25;

  /** Where the formula is this small beside its largest value, it is not resolved any further. */
  private static final double NEGLIGIBLE = 1e-6;

  private final Formula formula;
  private final GridFormula function;
  private final Grid grid;
  private final String label;
  private final Work work;
  private final Random random = new Random(1);
  private final List<Integer> pivots = new ArrayList<>();

  /** Each function is 1 at its own pivot and 0 at the earlier ones. */
  private final List<double[]> basis = new ArrayList<>();

  private double floor = Double.MIN_NORMAL;

  /** A parameter, what is left of it on the round's points, and its coefficients so far. */
  private static final class Sample {
    final Field field;
    final Parameters mu;
    final double[] residual;
    final double size;
    final double[] coefficients;

    Sample(Field field, Parameters mu, double[] values, int mostTerms) {
      this.field = field;
      this.mu = mu;
      residual = values;
      size = Vectors.largest(values);
      coefficients = new double[mostTerms];
    }
  }

  EmpiricalInterpolation(Formula formula, Grid grid, String label, Work work) {
    this.formula = formula;
    this.grid = grid;
    this.label = label;
    this.work = work;
    function = new GridFormula(formula);
  }

  /** Empty if the tolerance takes more terms than allowed. */
  Optional<Interpolant> fit(ParameterSpace space, double tolerance, int mostTerms) {
    for (int round = 1; ; round++) {
      Grid thinned = grid.thinned(MOST_POINTS, random);
      int[] indices = grid.indicesOf(thinned);
      long wanted = (long) FIRST_SAMPLES * Algebra.parameters(formula).size() << (round - 1);
      int count = (int) Math.min(wanted, Math.min(MOST_SAMPLES, ROUND_SIZE / thinned.size()));
      List<Sample> samples = draw(space, count, thinned, mostTerms);
      double[] errors = reduce(samples, 0, indices);
      if (Vectors.largest(errors) <= tolerance || round == MOST_ROUNDS) {
        makeCardinal();
        return Optional.of(
            new Interpolant(formula, grid, pivots, basis, floor, Vectors.largest(errors)));
      }
      while (Vectors.largest(errors) > MARGIN * tolerance && basis.size() < mostTerms) {
        work.progress("Interpolating " + label, basis.size(), mostTerms);
        extend(samples.get(Vectors.peak(errors)));
        errors = reduce(samples, basis.size() - 1, indices);
      }
      if (Vectors.largest(errors) > tolerance) {
        return Optional.empty();
      }
    }
  }

  private List<Sample> draw(ParameterSpace space, int count, Grid thinned, int mostTerms) {
    List<Sample> samples = new ArrayList<>();
    for (Parameters mu : ParameterSamples.of(formula, space, count, random)) {
      work.checkCancelled();
      Sample sample =
          new Sample(function.at(mu), mu, thinned.sample(function, mu, label), mostTerms);
      floor = Math.max(floor, NEGLIGIBLE * sample.size);
      samples.add(sample);
    }
    return samples;
  }

  /** Takes the basis functions from {@code first} on out of each sample; gives the errors left. */
  private double[] reduce(List<Sample> samples, int first, int[] indices) {
    for (int m = first; m < basis.size(); m++) {
      work.checkCancelled();
      int pivot = pivots.get(m);
      double[] point = grid.point(pivot);
      double[] thinned = Vectors.select(basis.get(m), indices);
      double[] earlier = basis.stream().limit(m).mapToDouble(q -> q[pivot]).toArray();
      for (Sample sample : samples) {
        double coefficient = sample.field.at(point);
        for (int k = 0; k < m; k++) {
          coefficient -= sample.coefficients[k] * earlier[k];
        }
        sample.coefficients[m] = coefficient;
        Vectors.subtract(coefficient, thinned, sample.residual);
      }
    }
    return samples.stream()
        .mapToDouble(sample -> Vectors.largest(sample.residual) / Math.max(floor, sample.size))
        .toArray();
  }

  private void extend(Sample worst) {
    double[] residual = grid.sample(function, worst.mu, label);
    for (int m = 0; m < basis.size(); m++) {
      work.checkCancelled();
      Vectors.subtract(residual[pivots.get(m)], basis.get(m), residual);
    }
    int pivot = Vectors.peak(residual);
    double scale = residual[pivot];
    for (int i = 0; scale != 0 && i < residual.length; i++) {
      residual[i] /= scale;
    }
    pivots.add(pivot);
    basis.add(residual);
  }

  /** Makes each function 0 at the later pivots too, so that its θ is a plain value of f. */
  private void makeCardinal() {
    for (int m = basis.size() - 2; m >= 0; m--) {
      double[] cardinal = basis.get(m);
      for (int later = m + 1; later < basis.size(); later++) {
        work.checkCancelled();
        Vectors.subtract(cardinal[pivots.get(later)], basis.get(later), cardinal);
      }
    }
  }
}
