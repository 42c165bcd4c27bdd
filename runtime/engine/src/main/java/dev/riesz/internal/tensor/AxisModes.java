package dev.riesz.internal.tensor;

import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * A matrix Q with a column for each mode of one direction, applied to the middle index of an array
 * [outer][middle][inner].
 *
 * <p>On a mesh that is its own mirror image, each mode is even or odd about the middle. The even
 * ones then act on the sums of mirrored entries and the odd ones on the differences, which halves
 * the arithmetic.
 */
final class AxisModes {
  private static final double MIRRORED = 1e-12;

  private final int functions;
  private final int modes;

  /** One block, or the upper halves of the even and of the odd modes. */
  private final Block[] blocks;

  private final boolean folded;

  /** A diagonal block of Q, stored by columns and again by rows. */
  private record Block(
      int firstFunction,
      int functions,
      int firstMode,
      int modes,
      double[] entries,
      double[] transposed) {
    static Block of(int firstFunction, int firstMode, int functions, double[][] columns) {
      int modes = columns.length;
      double[] entries = new double[functions * modes];
      for (int j = 0; j < modes; j++) {
        System.arraycopy(columns[j], 0, entries, j * functions, functions);
      }
      double[] transposed = new double[entries.length];
      Dense.transpose(functions, modes, entries, 0, functions, transposed, 0, modes);
      return new Block(firstFunction, functions, firstMode, modes, entries, transposed);
    }
  }

  private AxisModes(int functions, int modes, boolean folded, Block... blocks) {
    this.functions = functions;
    this.modes = modes;
    this.folded = folded;
    this.blocks = blocks;
  }

  /** The symmetry is used if the even modes come first, and all the others are odd. */
  static AxisModes of(double[][] vectors) {
    int functions = vectors[0].length;
    double[][] even =
        Arrays.stream(vectors).takeWhile(mode -> isMirrored(mode, 1)).toArray(double[][]::new);
    double[][] rest = Arrays.copyOfRange(vectors, even.length, vectors.length);
    if (functions < 2 || !Arrays.stream(rest).allMatch(mode -> isMirrored(mode, -1))) {
      return new AxisModes(functions, vectors.length, false, Block.of(0, 0, functions, vectors));
    }
    int half = functions - functions / 2;
    return new AxisModes(
        functions,
        vectors.length,
        true,
        Block.of(0, 0, half, even),
        Block.of(half, even.length, functions - half, rest));
  }

  /**
   * QᵀAQ − shift I, as a matrix to {@link #synthesise} with. Entries between an even and an odd
   * mode are left out: they are zero if A is its own mirror image.
   */
  AxisModes project(SparseMatrix a, double shift) {
    double[] spare = new double[functions];
    double[] mode = new double[functions];
    double[] image = new double[functions];
    double[] column = new double[modes];
    Block[] projected = new Block[blocks.length];
    for (int b = 0; b < blocks.length; b++) {
      int first = blocks[b].firstMode();
      double[][] columns = new double[blocks[b].modes()][];
      for (int j = 0; j < columns.length; j++) {
        Arrays.fill(column, 0);
        column[first + j] = 1;
        synthesise(1, 1, column, mode, spare);
        a.multiply(mode, image);
        analyse(1, 1, image, column, spare);
        column[first + j] -= shift;
        columns[j] = Arrays.copyOfRange(column, first, first + columns.length);
      }
      projected[b] = Block.of(first, first, columns.length, columns);
    }
    return new AxisModes(modes, modes, false, projected);
  }

  int functions() {
    return functions;
  }

  int modes() {
    return modes;
  }

  boolean usesSymmetry() {
    return folded;
  }

  /** Overwrites {@code to} with Qᵀ times {@code from}. The spare array is as long as the latter. */
  void analyse(int outer, int inner, double[] from, double[] to, double[] spare) {
    if (folded) {
      fold(outer, inner, from, spare);
    }
    for (Block block : blocks) {
      multiply(block, true, outer, inner, folded ? spare : from, to);
    }
  }

  /** Overwrites {@code to} with Q times {@code from}. The spare array is as long as the former. */
  void synthesise(int outer, int inner, double[] from, double[] to, double[] spare) {
    for (Block block : blocks) {
      multiply(block, false, outer, inner, from, folded ? spare : to);
    }
    if (folded) {
      unfold(outer, inner, spare, to);
    }
  }

  private static boolean isMirrored(double[] mode, int sign) {
    double allowed = MIRRORED * Dense.norm(mode);
    for (int i = 0; i < mode.length; i++) {
      if (!(Math.abs(mode[i] - sign * mode[mode.length - 1 - i]) <= allowed)) {
        return false;
      }
    }
    return true;
  }

  /** The sums of mirrored entries, then the middle entry if there is one, then the differences. */
  private void fold(int outer, int inner, double[] from, double[] to) {
    int pairs = functions / 2;
    int differences = (functions - pairs) * inner;
    for (int line = 0; line < outer * functions * inner; line += functions * inner) {
      int end = line + pairs * inner;
      for (int first = line; first < line + inner; first++) {
        int mirror = first + (functions - 1) * inner;
        for (int i = first; i < end; i += inner, mirror -= inner) {
          double near = from[i];
          double far = from[mirror];
          to[i] = near + far;
          to[i + differences] = near - far;
        }
      }
      System.arraycopy(from, end, to, end, functions % 2 * inner);
    }
  }

  /** The transpose of {@link #fold}. */
  private void unfold(int outer, int inner, double[] from, double[] to) {
    int pairs = functions / 2;
    int differences = (functions - pairs) * inner;
    for (int line = 0; line < outer * functions * inner; line += functions * inner) {
      int end = line + pairs * inner;
      for (int first = line; first < line + inner; first++) {
        int mirror = first + (functions - 1) * inner;
        for (int i = first; i < end; i += inner, mirror -= inner) {
          double even = from[i];
          double odd = from[i + differences];
          to[i] = even + odd;
          to[mirror] = even - odd;
        }
      }
      System.arraycopy(from, end, to, end, functions % 2 * inner);
    }
  }

  private void multiply(
      Block block, boolean toModes, int outer, int inner, double[] from, double[] to) {
    int in = toModes ? block.functions() : block.modes();
    int out = toModes ? block.modes() : block.functions();
    int fromAt = inner * (toModes ? block.firstFunction() : block.firstMode());
    int toAt = inner * (toModes ? block.firstMode() : block.firstFunction());
    int fromLine = inner * (toModes ? functions : modes);
    int toLine = inner * (toModes ? modes : functions);
    double[] q = toModes ? block.transposed() : block.entries();
    if (inner == 1) {
      Dense.gemm(
          false, false, out, outer, in, 1, q, 0, out, from, fromAt, fromLine, 0, to, toAt, toLine);
      return;
    }
    for (int i = 0; i < outer; i++, fromAt += fromLine, toAt += toLine) {
      Dense.gemm(
          false, true, inner, out, in, 1, from, fromAt, inner, q, 0, out, 0, to, toAt, inner);
    }
  }
}
