package dev.riesz.solvers.internal;

import dev.riesz.api.solver.Outcome;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The Krylov space of one GMRES cycle, with its least-squares problem kept triangular.
 *
 * <p>The preconditioned vectors are kept too. That saves applying the preconditioner to the answer,
 * which would also bring its rounding error back in. Each vector is allocated when it is first
 * needed, as a good preconditioner needs few, and later cycles reuse it.
 */
final class Arnoldi {
  private final KrylovRun run;
  private final int length;
  private final double[][] basis;
  private final double[][] directions;
  private final double[][] triangle;
  private final double[] cosines;
  private final double[] sines;
  private final double[] rotatedLoad;
  private int size;
  private boolean closed;

  Arnoldi(KrylovRun run, int length, int capacity) {
    this.run = run;
    this.length = length;
    basis = new double[capacity + 1][];
    directions = new double[capacity][];
    triangle = new double[capacity][];
    cosines = new double[capacity];
    sines = new double[capacity];
    rotatedLoad = new double[capacity + 1];
    basis[0] = new double[length];
  }

  void start(double[] residual, double norm) {
    Vectors.copy(residual, basis[0]);
    Vectors.divide(basis[0], norm);
    rotatedLoad[0] = norm;
    size = 0;
    closed = false;
  }

  int size() {
    return size;
  }

  boolean isFull() {
    return closed || size == directions.length;
  }

  /** The least residual over the space. */
  double residual() {
    return Math.abs(rotatedLoad[size]);
  }

  /** Adds a vector and gives null, or says why it cannot. */
  @Nullable Outcome extend() {
    if (directions[size] == null) {
      directions[size] = new double[length];
      basis[size + 1] = new double[length];
      triangle[size] = new double[size + 1];
    }
    double[] w = basis[size + 1];
    double[] column = triangle[size];
    run.precondition(basis[size], directions[size]);
    run.multiply(directions[size], w);
    double before = Vectors.norm(w);
    Arrays.fill(column, 0);
    double after = orthogonalise(w, column);
    if (after < 1e-2 * before) {
      // A good preconditioner leaves little of w, and that little is not yet orthogonal.
      after = orthogonalise(w, column);
    }
    for (int i = 0; i < size; i++) {
      double upper = cosines[i] * column[i] + sines[i] * column[i + 1];
      column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
      column[i] = upper;
    }
    double pivot = Math.hypot(column[size], after);
    if (!KrylovRun.isUsable(pivot, 8 * before)) {
      return KrylovRun.failure(pivot);
    }
    cosines[size] = column[size] / pivot;
    sines[size] = after / pivot;
    column[size] = pivot;
    rotatedLoad[size + 1] = -sines[size] * rotatedLoad[size];
    rotatedLoad[size] *= cosines[size];
    size++;
    closed = !KrylovRun.isUsable(after, before);
    if (!closed) {
      Vectors.divide(w, after);
    }
    return null;
  }

  private double orthogonalise(double[] w, double[] column) {
    for (int i = 0; i <= size; i++) {
      double part = Vectors.dot(basis[i], w);
      column[i] += part;
      Vectors.addScaled(-part, basis[i], w);
    }
    return Vectors.norm(w);
  }

  /** Adds the minimiser to d. This ends the cycle. */
  void addSolutionTo(double[] d) {
    for (int j = size - 1; j >= 0; j--) {
      double weight = rotatedLoad[j] / triangle[j][j];
      for (int i = 0; i < j; i++) {
        rotatedLoad[i] -= weight * triangle[j][i];
      }
      Vectors.addScaled(weight, directions[j], d);
    }
  }
}
