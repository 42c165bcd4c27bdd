package dev.riesz.internal.accuracy;

import dev.riesz.Solution;
import dev.riesz.api.LinearOperator;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.FieldRange;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.online.ReducedSolution;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.system.FieldRanges;
import dev.riesz.internal.system.TrainingPoints;
import dev.riesz.internal.work.Lazy;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * Estimates the relative L² error of the answers in one parameter cell. Safe to share between
 * threads.
 *
 * <p>The residual's norm √(rᵀGr) is the size of B e, for e the error. That error is mostly what the
 * mesh cannot resolve, so it is divided by the gain of B on a function that varies as fast as the
 * mesh allows. The quotient is free of units, of the scale of G, and of where μ lies in its cell.
 */
public final class ErrorEstimator {
  /** The residual shows about half of the error, over problems with known solutions. */
  private static final double CALIBRATION = 2;

  /** Up to this many terms of B, the gain is tabulated for all μ by a solve with G for each. */
  private static final int MOST_TABULATED_TERMS = 32;

  /** Beside coefficients this large, the fixed boundary values are lost in rounding. */
  private static final double DWARFING = 0x1p200;

  private static final int SAMPLES_FOR_HIDING = 64;

  /** B holds functions this much stiffer than most, as under a penalty, too tightly to err. */
  private static final double STIFF = 10;

  private final CheckedSystem system;
  private final Evaluator evaluator;
  private final Lazy<double[]> rough;
  private final Lazy<double[][]> gains;
  private final Lazy<ToDoubleFunction<Parameters>> hiddenFactor;

  private ErrorEstimator(CheckedSystem system, Evaluator evaluator, EstimatorTables saved) {
    this.system = system;
    this.evaluator = evaluator;
    rough = new Lazy<>(work -> roughFunction());
    gains = new Lazy<>(work -> saved.gains().length > 0 ? saved.gains() : tabulateGains(work));
    hiddenFactor =
        new Lazy<>(
            work ->
                saved.mayHide()
                    ? system.testNorm().hiddenErrorFactor(system.gramSolver(work))
                    : mu -> 1);
  }

  /** Nothing if B is square, which leaves no residual, or if the problem has only matrices. */
  public static Optional<ErrorEstimator> of(CheckedSystem system, EstimatorTables saved) {
    return system
        .problem()
        .evaluator()
        .filter(unused -> !system.isSquare())
        .map(evaluator -> new ErrorEstimator(system, evaluator, saved));
  }

  /** What a trained model keeps. */
  public EstimatorTables tables(Work work) {
    return new EstimatorTables(
        gains.get(work),
        new TrainingPoints(system.space())
            .take(SAMPLES_FOR_HIDING).stream().anyMatch(mu -> hiddenFactor(mu, work) > 1));
  }

  CheckedSystem system() {
    return system;
  }

  /** The error that the residual shows, and what the test norm knows that it misses. */
  double visibleError(Solution solution, boolean ownLoad, Work work) {
    return visibleError(solution, system.thetas(solution.parameters()), ownLoad, work);
  }

  /** The same, with the residual set against the operator of these thetas. */
  double visibleError(Solution solution, double[] thetas, boolean ownLoad, Work work) {
    double residual = solution.errorEstimate().orElseThrow();
    if (residual == 0) {
      return 0;
    }
    Parameters mu = solution.parameters();
    double error = CALIBRATION * residual / gain(thetas, work);
    Optional<ReducedSolution> reduced = ReducedSolution.behind(solution);
    if (ownLoad) {
      Field field =
          reduced.map(ReducedSolution::fieldAtFewPoints).or(solution::field).orElseThrow();
      error = Math.hypot(error, system.testNorm().unseenError(mu, field));
    }
    double norm =
        reduced
            .map(ReducedSolution::normL2)
            .orElse(OptionalDouble.empty())
            .orElseGet(() -> evaluator.normL2(mu, solution.coefficients()));
    // Against the larger of the two, so that an answer that is all error has an estimate of 1.
    return error / Math.max(error, norm);
  }

  /** How many times larger the error may be than the residual shows. */
  double hiddenFactor(Parameters mu, Work work) {
    return hiddenFactor.get(work).applyAsDouble(mu);
  }

  /** The L² distance between two solutions, relative to the larger. */
  double distance(Parameters mu, double[] x, double[] y) {
    double[] difference = x.clone();
    Dense.axpy(-1, y, difference);
    double gap = normWithoutFixedValues(mu, difference);
    return gap == 0 ? 0 : gap / Math.max(evaluator.normL2(mu, x), evaluator.normL2(mu, y));
  }

  private double normWithoutFixedValues(Parameters mu, double[] x) {
    double size = Dense.norm(x);
    return size == 0
        ? 0
        : evaluator.normL2(mu, Vectors.scaled(x, DWARFING / size)) / DWARFING * size;
  }

  /** ‖B w‖ in the norm of G⁻¹, for the rough function w. */
  private double gain(double[] thetas, Work work) {
    double[][] products = gains.get(work);
    if (products.length == 0) {
      double[] image = image(system.operator(thetas), rough.get(work));
      return Math.sqrt(Dense.dot(image, solved(system.gramSolver(work), image)));
    }
    double square = 0;
    for (int k = 0; k < products.length; k++) {
      square += thetas[k] * Dense.dot(products[k], thetas);
    }
    return Math.sqrt(Math.max(Double.MIN_NORMAL, square));
  }

  /** A function with random coefficients and unit L² norm. */
  private double[] roughFunction() {
    Parameters middle = system.space().fromUnit(half(system.space().dimension()));
    double[] random = evenlyRough(middle);
    return Vectors.scaled(random, 1 / normWithoutFixedValues(middle, random));
  }

  private double[][] tabulateGains(Work work) {
    if (system.terms().size() > MOST_TABULATED_TERMS) {
      return new double[0][];
    }
    LinearOperator gramInverse = system.gramSolver(work);
    List<double[]> images =
        system.terms().stream().map(term -> image(term, rough.get(work))).toList();
    double[][] products = new double[images.size()][];
    work.parallel(
        products.length,
        k -> {
          double[] solved = solved(gramInverse, images.get(k));
          products[k] = images.stream().mapToDouble(image -> Dense.dot(image, solved)).toArray();
        });
    return products;
  }

  /**
   * Random coefficients with which every trial function adds as much to the residual. Otherwise the
   * smallest elements of a graded mesh would set the gain, and hide the errors of all others. A
   * field that the L² norm leaves out stays zero.
   */
  private double[] evenlyRough(Parameters mu) {
    SparseMatrix operator = system.operator(system.thetas(mu));
    double[] diagonal = system.gram().diagonal();
    double[] sizes = new double[system.trialSize()];
    for (int j = 0; j < sizes.length; j++) {
      for (int at = operator.start()[j]; at < operator.start()[j + 1]; at++) {
        double entry = Math.abs(operator.values()[at]) / Math.sqrt(diagonal[operator.index()[at]]);
        sizes[j] = Math.max(sizes[j], entry);
      }
    }
    double[] random = Vectors.random(sizes.length, 5);
    List<FieldRange> fields = FieldRanges.of(system.problem());
    double[] rough = new double[sizes.length];
    for (FieldRange field : fields) {
      double[] ascending =
          Arrays.stream(field.select(sizes)).filter(size -> size > 0).sorted().toArray();
      double limit = ascending.length == 0 ? 0 : STIFF * ascending[ascending.length / 10];
      double[] own = new double[sizes.length];
      field
          .indices()
          .filter(j -> sizes[j] > 0 && sizes[j] <= limit)
          .forEach(j -> own[j] = random[j] / sizes[j]);
      if (fields.size() == 1 || isMeasured(mu, own)) {
        Dense.axpy(1, own, rough);
      }
    }
    return rough;
  }

  /** Whether some coefficients count in the L² norm. */
  private boolean isMeasured(Parameters mu, double[] x) {
    double size = Dense.norm(x);
    return size > 0
        && evaluator.normL2(mu, Vectors.scaled(x, DWARFING / size))
            > 2 * evaluator.normL2(mu, new double[x.length]);
  }

  private static double[] half(int length) {
    double[] unit = new double[length];
    Arrays.fill(unit, 0.5);
    return unit;
  }

  private static double[] image(SparseMatrix matrix, double[] x) {
    double[] image = new double[matrix.rows()];
    matrix.multiply(x, image);
    return image;
  }

  private static double[] solved(LinearOperator inverse, double[] right) {
    double[] solved = new double[right.length];
    inverse.apply(right, solved);
    return solved;
  }
}
