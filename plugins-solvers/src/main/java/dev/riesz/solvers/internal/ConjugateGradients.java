package dev.riesz.solvers.internal;

import dev.riesz.api.solver.KrylovRequest;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.KrylovSolver;
import dev.riesz.api.solver.Outcome;

/**
 * Flexible conjugate gradients. Each direction is made conjugate to the last one explicitly, which
 * keeps the method converging when the operator or the preconditioner is only nearly symmetric.
 */
public final class ConjugateGradients implements KrylovSolver {
  /** How far from orthogonal two successive residuals may be while the theory still applies. */
  private static final double ORTHOGONAL = 1e-2;

  private static final int PATIENCE = 50;

  @Override
  public String name() {
    return "cg";
  }

  @Override
  public String description() {
    return "Flexible conjugate gradients, for nearly symmetric positive definite systems";
  }

  @Override
  public boolean needsSymmetry() {
    return true;
  }

  @Override
  public KrylovResult solve(KrylovRequest request, double[] x) {
    return KrylovRun.solve(request, x, ConjugateGradients::iterate);
  }

  /**
   * On a symmetric positive definite system the error falls at every step, however long the
   * residual wanders. So only steps that show the system to be otherwise count toward stagnation.
   */
  private static Outcome iterate(KrylovRun run, double[] r) {
    double[] d = new double[r.length];
    double[] z = new double[r.length];
    double[] p = new double[r.length];
    double[] q = new double[r.length];
    run.precondition(r, p);
    double rho = Vectors.dot(r, p);
    double record = 1;
    int doubtfulSteps = 0;
    while (true) {
      run.multiply(p, q);
      double curvature = Vectors.dot(p, q);
      if (!KrylovRun.isUsable(curvature, Vectors.norm(p) * Vectors.norm(q))) {
        return KrylovRun.failure(curvature);
      }
      double alpha = rho / curvature;
      Vectors.addScaled(alpha, p, d);
      Vectors.addScaled(-alpha, q, r);
      double residual = Vectors.norm(r);
      run.offer(d, residual);
      Outcome outcome = run.step(residual);
      if (outcome != null) {
        return outcome;
      }
      run.precondition(r, z);
      double nextRho = Vectors.dot(r, z);
      double coupling = Vectors.dot(z, q);
      double overlap = Math.abs(nextRho + alpha * coupling);
      boolean sound = alpha > 0 && overlap <= ORTHOGONAL * Math.sqrt(rho) * Math.sqrt(nextRho);
      if (residual < 0.99 * record) {
        record = residual;
        doubtfulSteps = 0;
      } else if (!sound && ++doubtfulSteps >= PATIENCE) {
        return Outcome.STAGNATED;
      }
      Vectors.scaleAndAdd(z, -coupling / curvature, p);
      rho = nextRho;
    }
  }
}
