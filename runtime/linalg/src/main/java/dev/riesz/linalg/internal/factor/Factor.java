package dev.riesz.linalg.internal.factor;

import dev.riesz.api.LinearOperator;
import dev.riesz.linalg.internal.kernel.Pool;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The inverse of a sparse matrix. Solves are safe for threads, and soon allocate nothing. */
public abstract sealed class Factor implements LinearOperator permits Cholesky {
  /** Fewer right-hand sides than this are quicker one by one. */
  private static final int BLOCKED_FROM = 4;

  private final Triangles triangles;
  private final Substitution single;
  private final Pool<double[]> scratch = new Pool<>(() -> new double[0]);
  private volatile @Nullable PrunedSolver blocked;

  Factor(Triangles triangles) {
    this.triangles = triangles;
    this.single = new Substitution(triangles);
  }

  @Override
  public final void apply(double[] b, double[] x) {
    solve(b, x);
  }

  /** Overwrites x with A⁻¹b. The two may be one array. */
  public final void solve(double[] b, double[] x) {
    single.solve(b, 0, x, 0);
  }

  /** The same for {@code count} columns, stored one after another. */
  public final void solve(int count, double[] b, double[] x) {
    int n = analysis().size();
    if (count < BLOCKED_FROM) {
      for (int c = 0; c < count; c++) {
        single.solve(b, c * n, x, c * n);
      }
      return;
    }
    PrunedSolver solver = blocked;
    if (solver == null) {
      int[] all = IntStream.range(0, n).toArray();
      solver = pruned(all, all);
      blocked = solver;
    }
    solver.solve(count, b, x);
  }

  /** The block of A⁻¹ with the rows {@code wanted} and the columns {@code support}. */
  public final PrunedSolver pruned(int[] support, int[] wanted) {
    return new PrunedSolver(triangles, support, wanted, scratch);
  }

  /** The structure that this factor fills. */
  public final Analysis analysis() {
    return triangles.analysis();
  }

  /** The factor's own array, to be saved and not changed. */
  public final double[] values() {
    return triangles.values();
  }

  /** The memory that the values take. */
  public final long bytes() {
    return (long) Double.BYTES * values().length;
  }
}
