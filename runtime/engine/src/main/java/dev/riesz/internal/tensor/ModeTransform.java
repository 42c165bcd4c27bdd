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
  /** The entries that are transformed at once, so that they stay in the cache. */
  private static final int STRIP_ENTRIES = 8000;

  private final int length;
  private final int strip;
  private final int fasterThanKept;
  private final int size;
  private final int modes;
  private final List<AxisModes> bases = new ArrayList<>();
  private final Pool<double[][]> scratch;

  /** Takes each direction's modes as vectors. Those of the kept axis are not read. */
  ModeTransform(int[] shape, int kept, double[][][] vectors) {
    length = shape[kept];
    fasterThanKept = Arrays.stream(shape, kept + 1, shape.length).reduce(1, (a, b) -> a * b);
    size = Arrays.stream(shape).reduce(1, (a, b) -> a * b);
    for (int d = 0; d < shape.length; d++) {
      if (d != kept) {
        bases.add(AxisModes.of(vectors[d]));
      }
    }
    modes = bases.stream().mapToInt(AxisModes::modes).reduce(1, (a, b) -> a * b);
    // A multiple of ten positions fills whole tiles of the matrix product.
    strip = Math.min(length, 10 * Math.max(1, STRIP_ENTRIES / 10 / (size / length)));
    scratch = new Pool<>(() -> new double[3][strip * (size / length)]);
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
    for (int first = 0; first < length; first += strip) {
      int count = Math.min(strip, length - first);
      copyStrip(x, first, count, buffers[0], true);
      int outer = count;
      int inner = size / length;
      for (int d = 0; d < bases.size(); d++) {
        AxisModes basis = bases.get(d);
        inner /= basis.functions();
        basis.analyse(outer, inner, buffers[d % 2], buffers[1 - d % 2], buffers[2]);
        outer *= basis.modes();
      }
      for (int i = 0; i < count; i++) {
        System.arraycopy(buffers[bases.size() % 2], i * modes, rows[first + i], 0, modes);
      }
    }
    scratch.give(buffers);
  }

  /** Overwrites x with Q times the rows. */
  void synthesise(double[][] rows, double[] x) {
    double[][] buffers = scratch.take();
    for (int first = 0; first < length; first += strip) {
      int count = Math.min(strip, length - first);
      for (int i = 0; i < count; i++) {
        System.arraycopy(rows[first + i], 0, buffers[bases.size() % 2], i * modes, modes);
      }
      int outer = count * modes;
      int inner = 1;
      for (int d = bases.size() - 1; d >= 0; d--) {
        AxisModes basis = bases.get(d);
        outer /= basis.modes();
        basis.synthesise(outer, inner, buffers[1 - d % 2], buffers[d % 2], buffers[2]);
        inner *= basis.functions();
      }
      copyStrip(x, first, count, buffers[0], false);
    }
    scratch.give(buffers);
  }

  /**
   * Copies some positions along the kept axis from x, laid out as [slower][kept][faster], to a
   * buffer laid out as [kept][slower][faster]; or the other way.
   */
  private void copyStrip(double[] x, int first, int count, double[] buffer, boolean toBuffer) {
    int slower = size / length / fasterThanKept;
    if (fasterThanKept == 1 && toBuffer) {
      Dense.transpose(count, slower, x, first, length, buffer, 0, slower);
    } else if (fasterThanKept == 1) {
      Dense.transpose(slower, count, buffer, 0, slower, x, first, length);
    } else {
      for (int run = 0; run < count * slower; run++) {
        int inX = (run % slower * length + first + run / slower) * fasterThanKept;
        if (toBuffer) {
          System.arraycopy(x, inX, buffer, run * fasterThanKept, fasterThanKept);
        } else {
          System.arraycopy(buffer, run * fasterThanKept, x, inX, fasterThanKept);
        }
      }
    }
  }
}
