package dev.riesz.internal.precondition;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.internal.algebra.Products;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.system.NormalEquations;
import dev.riesz.internal.system.TrainingPoints;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tunes the local preconditioner, which approximates the optimal test functions G⁻¹B by a sparse
 * matrix T = Σ θₖ Tₖ. As diffusion vanishes, T at the true θ needs ten times the iterations of T
 * with a little diffusion left in. So a term that gets small gets a floor: a least size relative to
 * the largest term. The floors are chosen by a few trial iterations.
 */
final class FloorTrial {
  private static final double[] CANDIDATES = {0.4, 0.15, 1};
  private static final int STEPS = 16;
  private static final int MOST_TERMS = 3;

  /** No floor is tried if {@link #STEPS} steps reduce the residual by this many powers of ten. */
  private static final double GOOD_ENOUGH = 9;

  private FloorTrial() {}

  static LocalPreconditioner tune(LocalPreconditioner plain, CheckedSystem system, Work work) {
    List<double[]> samples =
        new TrainingPoints(system.space()).take(12).stream().map(system::thetas).toList();
    LocalPreconditioner best = plain;
    for (int term : fadingTerms(plain, samples)) {
      double[] thetas =
          Collections.min(
              samples, Comparator.comparingDouble(sample -> plain.tests().shares(sample)[term]));
      double decades = decades(best, thetas, system, work);
      for (int c = 0; c < CANDIDATES.length && decades < GOOD_ENOUGH; c++) {
        work.progress("Choosing the preconditioner", c, CANDIDATES.length);
        LocalPreconditioner candidate = best.withFloor(term, CANDIDATES[c]);
        double reached = decades(candidate, thetas, system, work);
        if (reached > decades + 0.25) {
          best = candidate;
          decades = reached;
        }
      }
    }
    return best;
  }

  /** The terms that get small beside the others at some μ, those whose share varies most first. */
  private static List<Integer> fadingTerms(LocalPreconditioner plain, List<double[]> samples) {
    List<double[]> bySample = samples.stream().map(plain.tests()::shares).toList();
    List<DoubleSummaryStatistics> shares =
        IntStream.range(0, plain.floors().length)
            .mapToObj(k -> bySample.stream().mapToDouble(share -> share[k]).summaryStatistics())
            .toList();
    return IntStream.range(0, shares.size())
        .boxed()
        .filter(k -> shares.get(k).getMin() < 0.2 && shares.get(k).getMax() > 0)
        .sorted(Comparator.comparingDouble(k -> shares.get(k).getMin() - shares.get(k).getMax()))
        .limit(MOST_TERMS)
        .toList();
  }

  /**
   * By how many powers of ten a few steps of conjugate gradients reduce a random load's residual.
   */
  private static double decades(
      Preconditioner candidate, double[] thetas, CheckedSystem system, Work work) {
    SparseMatrix b = system.operator(thetas);
    NormalEquations equations = new NormalEquations(Products.of(b), system.gramSolver(work));
    LinearOperator inverse = candidate.at(thetas, () -> b, work).normal();
    double[] residual = equations.defect(Vectors.random(b.rows(), 5)).normal();
    double start = Dense.norm(residual);
    double[] direction = new double[b.columns()];
    double[] z = new double[b.columns()];
    double[] product = new double[b.columns()];
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; step < STEPS && Dense.norm(residual) > 1e-10 * start; step++) {
      work.checkCancelled();
      inverse.apply(residual, z);
      double rho = Dense.dot(residual, z);
      direction = Vectors.scaled(direction, rho / previous);
      Dense.axpy(1, z, direction);
      equations.apply(direction, product);
      Dense.axpy(-rho / Dense.dot(direction, product), product, residual);
      previous = rho;
    }
    double decades = Math.log10(start / Dense.norm(residual));
    return Double.isNaN(decades) ? Double.NEGATIVE_INFINITY : decades;
  }
}
