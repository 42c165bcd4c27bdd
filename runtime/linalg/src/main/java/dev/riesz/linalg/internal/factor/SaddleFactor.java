package dev.riesz.linalg.internal.factor;

import dev.riesz.api.LinearOperator;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.kernel.Pool;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** L D Lᵀ of [G B; Bᵀ 0]. As an operator it is (BᵀG⁻¹B)⁻¹. It is safe for threads. */
public final class SaddleFactor implements LinearOperator {

  private final Substitution substitution;
  private final int m;
  private final int n;
  private final int perturbations;
  private final Pool<double[]> scratch;
  private final Triangles triangles;
  private volatile @Nullable PrunedSolver blocked;

  SaddleFactor(Triangles triangles, int m, int perturbations) {
    this.triangles = triangles;
    this.substitution = new Substitution(triangles);
    this.m = m;
    this.n = triangles.analysis().size() - m;
    this.perturbations = perturbations;
    this.scratch = new Pool<>(() -> new double[triangles.analysis().size()]);
  }

  @Override
  public void apply(double[] v, double[] x) {
    substitution.solve(v, 0, m, n, x, 0, m, n);
    Dense.scale(n, -1, x, 0);
  }

  /** The same for {@code count} columns, stored one after another, in one pass over the factor. */
  public void apply(int count, double[] v, double[] x) {
    PrunedSolver solver = blocked;
    if (solver == null) {
      int[] trial = IntStream.range(m, m + n).toArray();
      solver = new PrunedSolver(triangles, trial, trial, new Pool<>(() -> new double[0]));
      blocked = solver;
    }
    solver.solve(count, v, x);
    Dense.scale(count * n, -1, x, 0);
  }

  /** Overwrites r and x with the solution for the right-hand side [load; 0]. */
  public void solve(double[] load, double[] r, double[] x) {
    double[] both = scratch.take();
    substitution.solve(load, 0, 0, m, both, 0, 0, m + n);
    System.arraycopy(both, 0, r, 0, m);
    System.arraycopy(both, m, x, 0, n);
    scratch.give(both);
  }

  /** How many pivots were replaced while factoring. With any, solves are only approximate. */
  public int perturbations() {
    return perturbations;
  }

  /** The memory that the values take. */
  public long bytes() {
    return (long) Double.BYTES * triangles.values().length;
  }
}
