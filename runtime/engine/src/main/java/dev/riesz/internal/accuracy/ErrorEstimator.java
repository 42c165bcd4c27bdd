package dev.riesz.internal.accuracy;

import dev.riesz.Solution;
import dev.riesz.api.LinearOperator;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Lazy;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

  private final CheckedSystem system;
  private final Evaluator evaluator;
  private final Lazy<ToDoubleFunction<double[]>> gain;
  private final Lazy<ToDoubleFunction<Parameters>> hiddenFactor;

  private ErrorEstimator(CheckedSystem system, Evaluator evaluator) {
    this.system = system;
    this.evaluator = evaluator;
    gain = new Lazy<>(this::gain);
    hiddenFactor = new Lazy<>(work -> system.testNorm().hiddenErrorFactor(system.gramSolver(work)));
  }

  /** Nothing if B is square, which leaves no residual, or if the problem has only matrices. */
  public static Optional<ErrorEstimator> of(CheckedSystem system) {
    return system
        .problem()
        .evaluator()
        .filter(unused -> !system.isSquare())
        .map(evaluator -> new ErrorEstimator(system, evaluator));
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
    double error = CALIBRATION * residual / gain.get(work).applyAsDouble(thetas);
    if (ownLoad) {
      error = Math.hypot(error, system.testNorm().unseenError(mu, solution.field().orElseThrow()));
    }
    // Against the larger of the two, so that an answer that is all error has an estimate of 1.
    return error / Math.max(error, evaluator.normL2(mu, solution.coefficients()));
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

  /** From θ to ‖B w‖ in the norm of G⁻¹, for a w with random coefficients and unit L² norm. */
  private ToDoubleFunction<double[]> gain(Work work) {
    double[] random = Vectors.random(system.trialSize(), 5);
    Parameters middle = system.space().fromUnit(half(system.space().dimension()));
    double[] rough = Vectors.scaled(random, 1 / normWithoutFixedValues(middle, random));
    LinearOperator gramInverse = system.gramSolver(work);
    int terms = system.terms().size();
    if (terms > MOST_TABULATED_TERMS) {
      return thetas -> {
        double[] image = image(system.operator(thetas), rough);
        return Math.sqrt(Dense.dot(image, solved(gramInverse, image)));
      };
    }
    List<double[]> images = system.terms().stream().map(term -> image(term, rough)).toList();
    double[][] products = new double[terms][];
    work.parallel(
        terms,
        k -> {
          double[] solved = solved(gramInverse, images.get(k));
          products[k] = images.stream().mapToDouble(image -> Dense.dot(image, solved)).toArray();
        });
    return thetas -> {
      double square = 0;
      for (int k = 0; k < terms; k++) {
        square += thetas[k] * Dense.dot(products[k], thetas);
      }
      return Math.sqrt(Math.max(Double.MIN_NORMAL, square));
    };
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
