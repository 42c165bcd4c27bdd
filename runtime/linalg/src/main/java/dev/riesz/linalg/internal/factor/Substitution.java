package dev.riesz.linalg.internal.factor;

import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.kernel.Pool;
import java.util.Arrays;

/** Solves for one right-hand side, reading each triangle once. */
final class Substitution {
  private static final int BLOCK = 8;

  /** The hardware prefetches columns at least this long. Shorter ones are prefetched here. */
  private static final int STREAMS_FROM = 512;

  private static final int FETCH = 1 << 15;
  private static final int CACHE_LINE = 8;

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
    int count = analysis.supernodes();
    for (int s = 0, fetched = 0; s < count; s++) {
      if (analysis.offset(s + 1) > fetched && analysis.height(s) < STREAMS_FROM) {
        int from = Math.max(fetched, analysis.offset(s));
        fetched = Math.min(analysis.offset(count) - FETCH, from) + FETCH;
        fetch(from, fetched, y);
      }
      forward(s, y);
    }
    for (int s = count - 1, fetched = analysis.offset(count); s >= 0; s--) {
      if (analysis.offset(s) < fetched && analysis.height(s) < STREAMS_FROM) {
        int to = Math.min(fetched, analysis.offset(s + 1));
        fetched = Math.max(0, to - FETCH);
        fetch(fetched, to, y);
      }
      backward(s, y);
    }
    for (int i = 0; i < wanted; i++) {
      x[xo + i] = y[columnOf[wantedFrom + i]];
    }
    scratch.give(y);
  }

  /** Reads one number of each cache line. Storing the result keeps the loop from being removed. */
  private void fetch(int from, int to, double[] y) {
    double[] values = factor.values();
    long seen = 0;
    for (int i = from; i < to; i += CACHE_LINE) {
      seen |= Double.doubleToRawLongBits(values[i]);
    }
    y[analysis.size()] = (double) seen;
  }

  /** The update to the rows below the supernode is formed in the spare end of y, then scattered. */
  private void forward(int s, double[] y) {
    double[] values = factor.values();
    int[] rows = analysis.rows[s];
    int first = analysis.first[s];
    int width = analysis.width(s);
    int height = width + rows.length;
    int panel = analysis.offset(s);
    int below = analysis.size();
    for (int j = 0; j < width; j += BLOCK) {
      int end = Math.min(width, j + BLOCK);
      for (int i = j + 1; i < end; i++) {
        double sum = y[first + i];
        for (int k = j, at = panel + i + j * height; k < i; k++, at += height) {
          sum -= values[at] * y[first + k];
        }
        y[first + i] = sum;
      }
      if (end < width) {
        Dense.gemv(
            width - end,
            BLOCK,
            -1,
            values,
            panel + end + j * height,
            height,
            y,
            first + j,
            y,
            first + end);
      }
    }
    Arrays.fill(y, below, below + rows.length, 0);
    Dense.gemv(rows.length, width, -1, values, panel + width, height, y, first, y, below);
    for (int j = 0, diagonal = analysis.offset(s); j < width; j++, diagonal += height + 1) {
      y[first + j] *= values[diagonal];
    }
    for (int i = 0; i < rows.length; i++) {
      y[rows[i]] += y[below + i];
    }
  }

  private void backward(int s, double[] y) {
    double[] values = factor.values();
    int[] rows = analysis.rows[s];
    int first = analysis.first[s];
    int width = analysis.width(s);
    int height = width + rows.length;
    int panel = analysis.offset(s);
    int below = analysis.size();
    for (int i = 0; i < rows.length; i++) {
      y[below + i] = y[rows[i]];
    }
    Dense.gemvTransposed(rows.length, width, -1, values, panel + width, height, y, below, y, first);
    for (int j = (width - 1) & -BLOCK; j >= 0; j -= BLOCK) {
      int end = Math.min(width, j + BLOCK);
      if (end < width) {
        Dense.gemvTransposed(
            width - end,
            BLOCK,
            -1,
            values,
            panel + end + j * height,
            height,
            y,
            first + end,
            y,
            first + j);
      }
      for (int k = end - 2; k >= j; k--) {
        double sum = y[first + k];
        for (int i = end - 1, column = panel + k * height; i > k; i--) {
          sum -= values[column + i] * y[first + i];
        }
        y[first + k] = sum;
      }
    }
  }
}
