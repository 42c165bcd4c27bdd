package dev.riesz.internal.online;

import dev.riesz.api.Work;
import dev.riesz.internal.algebra.Products;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.precondition.Preconditioner;
import dev.riesz.linalg.internal.factor.RefinedSolver;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.Optional;

/**
 * Estimates the error of any answer at one μ. A small residual does not show a small error, so an
 * approximate inverse is applied to the defect. That inverse could be as blind as the residual, so
 * it is first tried on a load whose solution is known. If no preconditioner passes that trial, the
 * answer is compared with a pivoted and refined direct solve.
 */
sealed interface ErrorCheck {
  /** The relative error to which a trusted inverse recovers a known solution. */
  double TRUSTED = 1e-7;

  /** A sensitivity to rounding above which the matrices do not determine the answer at all. */
  double UNDETERMINED = 1e-3;

  /**
   * What the check found.
   *
   * @param error the estimated relative error of the coefficients
   * @param reference the direct solve, if one was needed
   */
  record Finding(double error, Optional<RefinedSolver.Answer> reference) {
    static final Finding UNCHECKED = new Finding(Double.POSITIVE_INFINITY, Optional.empty());

    /** For the direct solve's own answer. */
    static Finding of(RefinedSolver.Answer answer, boolean singular) {
      boolean undetermined = !singular && answer.sensitivity() > UNDETERMINED;
      double error = Math.max(answer.error(), undetermined ? answer.sensitivity() : 0);
      return new Finding(answer.solvable() ? error : Double.POSITIVE_INFINITY, Optional.of(answer));
    }
  }

  Finding examine(LoadEquations equations, Iterate iterate, double tolerance, Work work);

  /** Whether B is known to have dependent columns. */
  default boolean singular() {
    return false;
  }

  /** The cheapest check that can be trusted at this point. */
  static ErrorCheck at(PointSetup point, Work work) {
    Preconditioner.Inverse inverse = point.checkingInverse(work).operators();
    double miss = miss(inverse, point.operator);
    if (miss > TRUSTED && point.strongerInverse(work).isPresent()) {
      inverse = point.strongerInverse(work).orElseThrow().operators();
      miss = miss(inverse, point.operator);
    }
    Optional<RefinedSolver> refined = miss > TRUSTED ? point.refined(work) : Optional.empty();
    return refined.isPresent()
        ? new ByDirectSolve(refined.get())
        : new ByInverse(inverse, point.operator.isSquare(), miss > TRUSTED ? miss : 0);
  }

  /**
   * The size of the correction that an approximate inverse would make.
   *
   * @param doubt added to each estimate, where memory allows no better inverse than this one
   */
  record ByInverse(Preconditioner.Inverse inverse, boolean square, double doubt)
      implements ErrorCheck {
    @Override
    public Finding examine(LoadEquations equations, Iterate iterate, double tolerance, Work work) {
      double[] correction = new double[iterate.x().length];
      (square ? inverse.left() : inverse.normal()).apply(iterate.defect().vanishing(), correction);
      return new Finding(relativeSize(correction, iterate.x()) + doubt, Optional.empty());
    }
  }

  /** The distance from a direct solve, plus that solve's own error. */
  record ByDirectSolve(RefinedSolver solver) implements ErrorCheck {
    @Override
    public Finding examine(LoadEquations equations, Iterate iterate, double tolerance, Work work) {
      Finding direct =
          Finding.of(
              solver.solve(equations.load, equations.trialLoad, iterate.x(), tolerance, work),
              singular());
      double[] exact = direct.reference().orElseThrow().x();
      double[] gap = iterate.x().clone();
      Dense.axpy(-1, exact, gap);
      return new Finding(direct.error() + solver.relativeSize(gap, exact), direct.reference());
    }

    @Override
    public boolean singular() {
      return solver.singular();
    }
  }

  /** ‖change‖ / ‖x‖, which is infinite if either is not a number. */
  static double relativeSize(double[] change, double[] x) {
    double size = Dense.norm(change);
    double ratio = size == 0 ? 0 : size / Dense.norm(x);
    return Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : ratio;
  }

  /** The relative error that a few corrections by the inverse leave in a known solution. */
  private static double miss(Preconditioner.Inverse inverse, Products b) {
    double[] known = Vectors.random(b.columns(), 3);
    for (int j = 0; j < known.length; j++) {
      // With a mean, since the constant is the most common null vector.
      known[j] += 0.5;
    }
    double[] load = new double[b.rows()];
    b.forward().apply(known, load);
    double[] x = new double[known.length];
    double[] step = new double[known.length];
    double miss = 1;
    for (int pass = 0; pass < 3 && miss > TRUSTED; pass++) {
      inverse.left().apply(pass == 0 ? load : b.residual(load, x), step);
      Dense.axpy(1, step, x);
      double[] gap = x.clone();
      Dense.axpy(-1, known, gap);
      miss = relativeSize(gap, known);
    }
    return miss;
  }
}
