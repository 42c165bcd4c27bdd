package dev.riesz.internal.tensor;

import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.kernel.Pool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Changes the basis in every direction but one. In mode form a vector is a row for each position
 * along the kept axis, with an entry for each mode.
 */
final class ModeTransform {
  private final int length;
  private final int fasterThanKept;
  private final int size;
  private final int modes;
  private final List<Basis> bases = new ArrayList<>();
  private final Pool<double[][]> scratch;

  /** A column-major matrix with a column for each mode. */
  private record Basis(int functions, int modes, double[] entries) {}

  /** Takes each direction's modes as vectors. Those of the kept axis are not read. */
  ModeTransform(int[] shape, int kept, double[][][] vectors) {
    length = shape[kept];
    fasterThanKept = Arrays.stream(shape, kept + 1, shape.length).reduce(1, (a, b) -> a * b);
    size = Arrays.stream(shape).reduce(1, (a, b) -> a * b);
    for (int d = 0; d < shape.length; d++) {
      if (d != kept) {
        bases.add(
            new Basis(
                shape[d],
                vectors[d].length,
                Arrays.stream(vectors[d]).flatMapToDouble(Arrays::stream).toArray()));
      }
    }
    modes = bases.stream().mapToInt(Basis::modes).reduce(1, (a, b) -> a * b);
    scratch = new Pool<>(() -> new double[2][size]);
  }

  /** Spreads a number for each mode of one direction over the modes of all directions. */
  static double[] spread(double[] values, int axis, int kept, int[] modeCounts) {
    int faster = 1;
    int all = 1;
    for (int d = 0; d < modeCounts.length; d++) {
      all *= d == kept ? 1 : modeCounts[d];
      faster *= d == kept || d <= axis ? 1 : modeCounts[d];
    }
    double[] spread = new double[all];
    for (int mode = 0; mode < all; mode++) {
      spread[mode] = values[mode / faster % values.length];
    }
    return spread;
  }

  int modes() {
    return modes;
  }

  /** Overwrites the rows with Qᵀ x. */
  void analyse(double[] x, double[][] rows) {
    double[][] buffers = scratch.take();
    double[] from = x;
    if (fasterThanKept * length < size) {
      swapAxes(x, size / length / fasterThanKept, length, buffers[0]);
      from = buffers[0];
    }
    int outer = length;
    int inner = size / length;
    for (Basis basis : bases) {
      double[] to = from == buffers[0] ? buffers[1] : buffers[0];
      inner /= basis.functions();
      multiply(basis, true, outer, inner, from, to);
      outer *= basis.modes();
      from = to;
    }
    for (int i = 0; i < length; i++) {
      System.arraycopy(from, i * modes, rows[i], 0, modes);
    }
    scratch.give(buffers);
  }

  /** Overwrites x with Q times the rows. */
  void synthesise(double[][] rows, double[] x) {
    double[][] buffers = scratch.take();
    double[] from = buffers[0];
    for (int i = 0; i < length; i++) {
      System.arraycopy(rows[i], 0, from, i * modes, modes);
    }
    boolean reorder = fasterThanKept * length < size;
    int outer = length * modes;
    int inner = 1;
    for (int d = bases.size() - 1; d >= 0; d--) {
      Basis basis = bases.get(d);
      double[] to = d == 0 && !reorder ? x : from == buffers[0] ? buffers[1] : buffers[0];
      outer /= basis.modes();
      multiply(basis, false, outer, inner, from, to);
      inner *= basis.functions();
      from = to;
    }
    if (reorder) {
      swapAxes(from, length, size / length / fasterThanKept, x);
    }
    scratch.give(buffers);
  }

  /** From [first][second][faster] to [second][first][faster]. */
  private void swapAxes(double[] from, int first, int second, double[] to) {
    if (fasterThanKept == 1) {
      Dense.transpose(second, first, from, 0, second, to, 0, first);
      return;
    }
    for (int i = 0; i < first; i++) {
      for (int j = 0; j < second; j++) {
        System.arraycopy(
            from,
            (i * second + j) * fasterThanKept,
            to,
            (j * first + i) * fasterThanKept,
            fasterThanKept);
      }
    }
  }

  /** Applies Qᵀ or Q to the middle index of [outer][middle][inner]. */
  private static void multiply(
      Basis q, boolean toModes, int outer, int inner, double[] from, double[] to) {
    int in = toModes ? q.functions() : q.modes();
    int out = toModes ? q.modes() : q.functions();
    if (inner == 1) {
      Dense.gemm(
          toModes,
          false,
          out,
          outer,
          in,
          1,
          q.entries(),
          0,
          q.functions(),
          from,
          0,
          in,
          0,
          to,
          0,
          out);
      return;
    }
    for (int i = 0; i < outer; i++) {
      Dense.gemm(
          false,
          !toModes,
          inner,
          out,
          in,
          1,
          from,
          i * in * inner,
          inner,
          q.entries(),
          0,
          q.functions(),
          0,
          to,
          i * out * inner,
          inner);
    }
  }
}
