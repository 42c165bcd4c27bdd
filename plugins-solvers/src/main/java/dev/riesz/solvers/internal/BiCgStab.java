package dev.riesz.solvers.internal;

import dev.riesz.api.solver.KrylovRequest;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.KrylovSolver;
import dev.riesz.api.solver.Outcome;

/**
 * BiCGStab, preconditioned on the right. An iteration takes two products, or one if that is enough.
 */
public final class BiCgStab implements KrylovSolver {
  /** The residual often jumps at first, so progress is measured from where it then stands. */
  private static final int OPENING_STEPS = 10;

  private static final int PATIENCE = 150;

  @Override
  public String name() {
    return "bicgstab";
  }

  @Override
  public String description() {
    return "Stabilised biconjugate gradients, for any system in little memory";
  }

  @Override
  public KrylovResult solve(KrylovRequest request, double[] x) {
    return KrylovRun.solve(request, x, BiCgStab::iterate);
  }

  private static Outcome iterate(KrylovRun run, double[] r) {
    double[] d = new double[r.length];
    double[] z = new double[r.length];
    double[] v = new double[r.length];
    double[] t = new double[r.length];
    double[] p = r.clone();
    double[] shadow = r.clone();
    double rho = Vectors.dot(shadow, r);
    double record = 1;
    int recordStep = 0;
    while (true) {
      run.precondition(p, z);
      run.multiply(z, v);
      double pivot = Vectors.dot(shadow, v);
      if (pivot == 0 || !Double.isFinite(pivot)) {
        return KrylovRun.failure(pivot);
      }
      double alpha = rho / pivot;
      Vectors.addScaled(alpha, z, d);
      Vectors.addScaled(-alpha, v, r);
      double residual = Vectors.norm(r);
      run.offer(d, residual);
      double omega = 0;
      if (!run.isSmall(residual)) {
        run.precondition(r, z);
        run.multiply(z, t);
        double length = Vectors.norm(t);
        double projection = Vectors.dot(t, r) / length;
        if (length == 0 || !KrylovRun.isUsable(projection, residual)) {
          return KrylovRun.failure(length);
        }
        omega = projection / length;
        Vectors.addScaled(omega, z, d);
        Vectors.addScaled(-omega, t, r);
        residual = Vectors.norm(r);
        run.offer(d, residual);
      }
      Outcome outcome = run.step(residual);
      if (outcome != null) {
        return outcome;
      } else if (residual < 0.99 * record || run.iterations() <= OPENING_STEPS) {
        record = residual;
        recordStep = run.iterations();
      } else if (run.iterations() - recordStep > Math.max(PATIENCE, recordStep)) {
        return Outcome.STAGNATED;
      }
      double nextRho = Vectors.dot(shadow, r);
      if (KrylovRun.isUsable(nextRho, residual)) {
        Vectors.addScaled(-omega, v, p);
        Vectors.scaleAndAdd(r, nextRho / rho * (alpha / omega), p);
        rho = nextRho;
      } else {
        // The residual has become orthogonal to the shadow: start afresh with a new one.
        Vectors.copy(r, p);
        Vectors.copy(r, shadow);
        Vectors.divide(shadow, residual);
        rho = residual;
      }
    }
  }
}
