package org.example;

import dev.riesz.api.solver.KrylovRequest;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.KrylovSolver;
import dev.riesz.api.solver.Outcome;
import java.util.Arrays;

/**
 * Freund's transpose-free quasi-minimal residual method, preconditioned on the right. It keeps a
 * fixed number of vectors, as BiCGStab does, and converges more smoothly.
 */
public final class Tfqmr implements KrylovSolver {
  @Override
  public String name() {
    return "tfqmr";
  }

  @Override
  public String description() {
    return "Transpose-free quasi-minimal residuals";
  }

  @Override
  public KrylovResult solve(KrylovRequest request, double[] x) {
    double load = norm(request.rhs());
    if (load == 0) {
      Arrays.fill(x, 0);
      return new KrylovResult(Outcome.ZERO_LOAD, 0, 0);
    }
    double[] r = new double[x.length];
    request.operator().apply(x, r);
    combine(1, request.rhs(), -1, r);
    return norm(r) <= request.tolerance() * load
        ? new KrylovResult(Outcome.EXACT_GUESS, 0, norm(r) / load)
        : iterate(request, load, r, x);
  }

  /** An iteration is half a step of squared BiCG: one product with A, and one preconditioning. */
  private static KrylovResult iterate(KrylovRequest request, double load, double[] r, double[] x) {
    double[] shadow = r.clone();
    double[] w = r.clone();
    double[] u = r.clone();
    double[] z = new double[x.length];
    double[] az = new double[x.length];
    double[] v = new double[x.length];
    double[] d = new double[x.length];
    double[] ad = new double[x.length];
    double tau = norm(r);
    double rho = dot(r, r);
    double alpha = 0;
    double carry = 0;
    for (int done = 0; done < request.maxIterations(); done++) {
      request.preconditioner().apply(u, z);
      request.operator().apply(z, az);
      if (!Double.isFinite(norm(az))) {
        return new KrylovResult(Outcome.NOT_FINITE, done, norm(r) / load);
      }
      if (done % 2 == 0) {
        combine(1, az, 1, v);
        alpha = rho / dot(v, shadow);
      }
      combine(-alpha, az, 1, w);
      double theta = norm(w) / tau;
      if (alpha == 0 || !Double.isFinite(theta + carry / alpha)) {
        return new KrylovResult(Outcome.BREAKDOWN, done, norm(r) / load);
      }
      combine(1, z, carry / alpha, d);
      combine(1, az, carry / alpha, ad);
      double cosine = 1 / Math.hypot(1, theta);
      double step = cosine * cosine * alpha;
      tau *= theta * cosine;
      carry = theta * theta * step;
      combine(step, d, 1, x);
      combine(-step, ad, 1, r);

      double residual = norm(r) / load;
      request.listener().accept(residual);
      if (residual <= request.tolerance()) {
        return new KrylovResult(Outcome.CONVERGED, done + 1, residual);
      }
      if (done % 2 == 0) {
        combine(-alpha, v, 1, u);
      } else {
        double beta = dot(w, shadow) / rho;
        rho *= beta;
        combine(1, w, beta, u);
        combine(beta, az, beta * beta, v);
      }
    }
    return new KrylovResult(Outcome.ITERATION_LIMIT, request.maxIterations(), norm(r) / load);
  }

  /** y ← a x + b y. */
  private static void combine(double a, double[] x, double b, double[] y) {
    for (int i = 0; i < y.length; i++) {
      y[i] = a * x[i] + b * y[i];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }
}
