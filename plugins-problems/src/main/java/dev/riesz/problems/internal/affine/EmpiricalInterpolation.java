package dev.riesz.problems.internal.affine;

import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Field;
import dev.riesz.problems.internal.formula.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Finds points xₘ and functions ℓₘ with f(x; μ) ≈ Σ f(xₘ; μ) ℓₘ(x) on a grid.
 *
 * <p>Each round draws fresh parameters and a fresh thinning of the grid, and greedily adds the
 * worst-served parameter's residual, on the whole grid, until all are within the tolerance. The
 * search ends with a round that needs nothing, so its error is measured on unseen parameters.
 */
final class EmpiricalInterpolation {

  private static final int MOST_POINTS = 1024;

  /** Samples per parameter in the first round. They double while rounds still find something. */
  private static final int FIRST_SAMPLES = 96;

  private static final int MOST_SAMPLES = 4096;
  private static final int MOST_ROUNDS = 16;

  /** This many points of every basis function fit in the cache together. */
  private static final int CACHED_POINTS = 256;

  /** A round aims this far below the tolerance, so that the next one is likely to pass. */
  private static final double MARGIN = 0.25;

  /** Where the formula is this small beside its largest value, it is not resolved any further. */
  private static final double NEGLIGIBLE = 1e-6;

  /**
   * What is this small beside a sample is rounding. Dropping it keeps a moving kink's terms local.
   */
  private static final double ROUNDING = 2e-14;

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
    double worst;

    Sample(Field field, Parameters mu, double[] values, int mostTerms) {
      this.field = field;
      this.mu = mu;
      residual = values;
      size = Vectors.largest(values);
      worst = size;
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
      Grid.Subset thinned = grid.thinned(MOST_POINTS, random);
      int[] indices = thinned.indices();
      long wanted = ((long) FIRST_SAMPLES * Algebra.parameters(formula).size()) << (round - 1);
      wanted = Math.max(wanted, 8L * basis.size());
      int count = (int) Math.min(wanted, MOST_SAMPLES);
      List<Sample> samples = draw(space, count, thinned.grid(), mostTerms);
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
    boolean[] changed = new boolean[samples.size()];
    for (int m = first; m < basis.size(); m++) {
      work.checkCancelled();
      int pivot = pivots.get(m);
      double[] point = grid.point(pivot);
      double[] thinned = Vectors.select(basis.get(m), indices);
      int[] earlier = IntStream.range(0, m).filter(k -> basis.get(k)[pivot] != 0).toArray();
      double[] weights = Arrays.stream(earlier).mapToDouble(k -> basis.get(k)[pivot]).toArray();
      for (int s = 0; s < changed.length; s++) {
        Sample sample = samples.get(s);
        double coefficient = sample.field.at(point);
        for (int k = 0; k < earlier.length; k++) {
          coefficient -= sample.coefficients[earlier[k]] * weights[k];
        }
        if (Math.abs(coefficient) > ROUNDING * sample.size) {
          sample.coefficients[m] = coefficient;
          Vectors.subtract(coefficient, thinned, sample.residual);
          changed[s] = true;
        }
      }
    }
    double[] errors = new double[changed.length];
    for (int s = 0; s < errors.length; s++) {
      Sample sample = samples.get(s);
      sample.worst = changed[s] ? Vectors.largest(sample.residual) : sample.worst;
      errors[s] = sample.worst / Math.max(floor, sample.size);
    }
    return errors;
  }

  private void extend(Sample worst) {
    double[] residual = grid.sample(function, worst.mu, label);
    double noise = ROUNDING * worst.size;
    for (int m = 0; m < basis.size(); m++) {
      work.checkCancelled();
      if (Math.abs(residual[pivots.get(m)]) > noise) {
        Vectors.subtract(residual[pivots.get(m)], basis.get(m), residual);
      }
    }
    int pivot = Vectors.peak(residual);
    double scale = residual[pivot];
    for (int i = 0; i < residual.length; i++) {
      residual[i] = Math.abs(residual[i]) <= noise ? 0 : residual[i] / scale;
    }
    pivots.add(pivot);
    basis.add(residual);
  }

  /** Makes each function 0 at the later pivots too, so that its θ is a plain value of f. */
  private void makeCardinal() {
    int[] places = pivots.stream().mapToInt(Integer::intValue).toArray();
    List<double[]> atPivots = basis.stream().map(q -> Vectors.select(q, places)).toList();
    int size = grid.size();
    for (int from = 0; from < size; from += CACHED_POINTS) {
      int to = Math.min(size, from + CACHED_POINTS);
      for (int m = basis.size() - 2; m >= 0; m--) {
        work.checkCancelled();
        double[] cardinal = basis.get(m);
        for (int later = m + 1; later < basis.size(); later++) {
          Vectors.subtract(atPivots.get(m)[later], basis.get(later), cardinal, from, to);
        }
        for (int i = from; i < to; i++) {
          cardinal[i] = Math.abs(cardinal[i]) < ROUNDING ? 0 : cardinal[i];
        }
      }
    }
  }
}
