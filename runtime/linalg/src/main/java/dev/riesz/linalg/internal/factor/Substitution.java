package dev.riesz.linalg.internal.factor;

import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.kernel.Pool;
import java.util.Arrays;

/** Solves for one right-hand side, reading each triangle once. */
final class Substitution {
  private final Triangles factor;
  private final Analysis analysis;
  private final Pool<double[]> scratch;

  Substitution(Triangles factor) {
    this.factor = factor;
    this.analysis = factor.analysis();
    this.scratch =
        new Pool<>(() -> new double[factor.analysis().size() + factor.analysis().tallest]);
  }

  /** The arrays may be the same. */
  void solve(double[] b, int bo, double[] x, int xo) {
    solve(b, bo, 0, analysis.size(), x, xo, 0, analysis.size());
  }

  /** The right-hand side is zero outside one range of unknowns, and another range is wanted. */
  void solve(
      double[] b,
      int bo,
      int givenFrom,
      int given,
      double[] x,
      int xo,
      int wantedFrom,
      int wanted) {
    double[] y = scratch.take();
    int[] columnOf = analysis.columnOf;
    if (given < analysis.size()) {
      Arrays.fill(y, 0);
    }
    for (int i = 0; i < given; i++) {
      y[columnOf[givenFrom + i]] = b[bo + i];
    }
    for (int s = 0; s < analysis.supernodes(); s++) {
      forward(s, y);
    }
    for (int s = analysis.supernodes() - 1; s >= 0; s--) {
      backward(s, y);
    }
    for (int i = 0; i < wanted; i++) {
      x[xo + i] = y[columnOf[wantedFrom + i]];
    }
    scratch.give(y);
  }

  /** The front's own vector lies in y behind the unknowns. */
  private void forward(int s, double[] y) {
    double[] values = factor.values();
    int[] rows = analysis.rows[s];
    int first = analysis.first[s];
    int width = analysis.width(s);
    int height = width + rows.length;
    int panel = factor.forward() + analysis.offset(s);
    int front = analysis.size();
    factor.exchangeBefore(s, 1, y, first);
    System.arraycopy(y, first, y, front, width);
    Arrays.fill(y, front + width, front + height, 0);
    for (int j = 0; j < width; j += 4) {
      int end = Math.min(width, j + 4);
      for (int k = j; k < end - 1; k++) {
        for (int i = k + 1; i < end; i++) {
          y[front + i] -= values[panel + i + k * height] * y[front + k];
        }
      }
      Dense.gemv(
          height - end,
          end - j,
          -1,
          values,
          panel + end + j * height,
          height,
          y,
          front + j,
          y,
          front + end);
    }
    for (int j = 0, diagonal = analysis.offset(s); j < width; j++, diagonal += height + 1) {
      y[first + j] = y[front + j] * values[diagonal];
    }
    for (int i = 0; i < rows.length; i++) {
      y[rows[i]] += y[front + width + i];
    }
  }

  private void backward(int s, double[] y) {
    double[] values = factor.values();
    int[] rows = analysis.rows[s];
    int first = analysis.first[s];
    int width = analysis.width(s);
    int height = width + rows.length;
    int panel = factor.backward() + analysis.offset(s);
    int front = analysis.size();
    System.arraycopy(y, first, y, front, width);
    for (int i = 0; i < rows.length; i++) {
      y[front + width + i] = y[rows[i]];
    }
    for (int j = (width - 1) & -4; j >= 0; j -= 4) {
      int end = Math.min(width, j + 4);
      Dense.gemvTransposed(
          height - end,
          end - j,
          -1,
          values,
          panel + end + j * height,
          height,
          y,
          front + end,
          y,
          front + j);
      for (int k = end - 2; k >= j; k--) {
        for (int i = k + 1; i < end; i++) {
          y[front + k] -= values[panel + i + k * height] * y[front + i];
        }
      }
    }
    System.arraycopy(y, front, y, first, width);
    factor.exchangeAfter(s, 1, y, first);
  }
}
