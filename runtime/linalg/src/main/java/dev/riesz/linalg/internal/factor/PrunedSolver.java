package dev.riesz.linalg.internal.factor;

import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.kernel.Pool;
import dev.riesz.linalg.internal.kernel.Triangular;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Applies one block of the inverse to many columns at once. It visits only the supernodes between
 * the given rows and the root on the way up, and those above the wanted rows on the way down. It is
 * safe for threads.
 */
public final class PrunedSolver {
  /** The right-hand sides that share one pass over the factor. */
  private static final int BATCH = 32;

  /** The rows that are transposed at once, so that they stay in the cache. */
  private static final int STRIP = 128;

  private final Triangles factor;
  private final Analysis analysis;
  private final int[] upward;
  private final int[] downward;

  /** What to add to a supernode's columns to get their slots among the visited ones. */
  private final int[] shift;

  private final int slots;
  private final int[] givenSlots;
  private final int[] wantedSlots;
  private final Pool<double[]> scratch;

  PrunedSolver(Triangles factor, int[] given, int[] wanted, Pool<double[]> scratch) {
    this.factor = factor;
    this.analysis = factor.analysis();
    this.scratch = scratch;
    BitSet up = above(given);
    BitSet visited = above(wanted);
    upward = up.stream().toArray();
    downward = visited.stream().toArray();
    visited.or(up);
    shift = new int[analysis.supernodes()];
    int count = 0;
    for (int s = visited.nextSetBit(0); s >= 0; s = visited.nextSetBit(s + 1)) {
      shift[s] = count - analysis.first[s];
      count += analysis.width(s);
    }
    slots = count;
    givenSlots = slotsOf(given);
    wantedSlots = slotsOf(wanted);
  }

  /** The arithmetic for one right-hand side. */
  public double flops() {
    return flops(upward) + flops(downward);
  }

  /** Overwrites x, a column of the wanted rows for each of the {@code count} columns of b. */
  public void solve(int count, double[] b, double[] x) {
    double[] y = scratch.take();
    int needed = Math.multiplyExact(slots + analysis.tallest, Math.min(BATCH, padded(count)));
    if (y.length < needed) {
      y = new double[needed];
    }
    for (int done = 0; done < count; done += BATCH) {
      int columns = Math.min(BATCH, count - done);
      int lanes = padded(columns);
      Arrays.fill(y, 0, slots * lanes, 0);
      load(b, done, columns, lanes, y);
      for (int s : upward) {
        forward(s, lanes, y);
      }
      for (int k = downward.length - 1; k >= 0; k--) {
        backward(downward[k], lanes, y);
      }
      store(y, lanes, x, done, columns);
    }
    scratch.give(y);
  }

  private void load(double[] b, int firstColumn, int columns, int lanes, double[] y) {
    int rows = givenSlots.length;
    for (int top = 0; top < rows; top += STRIP) {
      for (int c = 0, end = Math.min(rows, top + STRIP); c < columns; c++) {
        for (int i = top, column = (firstColumn + c) * rows; i < end; i++) {
          y[givenSlots[i] * lanes + c] += b[column + i];
        }
      }
    }
  }

  private void store(double[] y, int lanes, double[] x, int firstColumn, int columns) {
    int rows = wantedSlots.length;
    for (int top = 0; top < rows; top += STRIP) {
      for (int c = 0, end = Math.min(rows, top + STRIP); c < columns; c++) {
        for (int i = top, column = (firstColumn + c) * rows; i < end; i++) {
          x[column + i] = y[wantedSlots[i] * lanes + c];
        }
      }
    }
  }

  /** y holds the right-hand sides row by row, so that each step is a dense product. */
  private void forward(int s, int lanes, double[] y) {
    double[] values = factor.values();
    int[] rows = analysis.rows[s];
    int width = analysis.width(s);
    int height = width + rows.length;
    int panel = analysis.offset(s);
    int own = (analysis.first[s] + shift[s]) * lanes;
    int front = slots * lanes;
    Triangular.solveRightTransposed(lanes, width, values, panel, height, y, own, lanes);
    gather(rows, lanes, y);
    Dense.gemm(
        false,
        true,
        lanes,
        rows.length,
        width,
        -1,
        y,
        own,
        lanes,
        values,
        panel + width,
        height,
        1,
        y,
        front,
        lanes);
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(y, front + i * lanes, y, slot(rows[i]) * lanes, lanes);
    }
    for (int j = 0; j < width; j++) {
      Dense.scale(lanes, values[analysis.offset(s) + j + j * height], y, own + j * lanes);
    }
  }

  private void backward(int s, int lanes, double[] y) {
    double[] values = factor.values();
    int[] rows = analysis.rows[s];
    int width = analysis.width(s);
    int height = width + rows.length;
    int panel = analysis.offset(s);
    int own = (analysis.first[s] + shift[s]) * lanes;
    gather(rows, lanes, y);
    Dense.gemm(
        false,
        false,
        lanes,
        width,
        rows.length,
        -1,
        y,
        slots * lanes,
        lanes,
        values,
        panel + width,
        height,
        1,
        y,
        own,
        lanes);
    Triangular.solveRight(lanes, width, values, panel, height, y, own, lanes);
  }

  private void gather(int[] rows, int lanes, double[] y) {
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(y, slot(rows[i]) * lanes, y, (slots + i) * lanes, lanes);
    }
  }

  /** Padded with zero columns to whole tiles of the matrix product, which is quicker. */
  private static int padded(int columns) {
    return (columns + 15) & -16;
  }

  private int slot(int column) {
    return column + shift[analysis.owner[column]];
  }

  private int[] slotsOf(int[] unknowns) {
    int[] found = new int[unknowns.length];
    for (int i = 0; i < found.length; i++) {
      found[i] = slot(analysis.columnOf[unknowns[i]]);
    }
    return found;
  }

  private BitSet above(int[] unknowns) {
    BitSet reached = new BitSet(analysis.supernodes());
    for (int unknown : unknowns) {
      for (int s = analysis.owner[analysis.columnOf[unknown]];
          s >= 0 && !reached.get(s);
          s = analysis.parent[s]) {
        reached.set(s);
      }
    }
    return reached;
  }

  private double flops(int[] nodes) {
    double sum = 0;
    for (int s : nodes) {
      sum += analysis.width(s) * (analysis.width(s) + 2.0 * analysis.rows[s].length);
    }
    return sum;
  }
}
