package dev.riesz.linalg.internal.lowrank;

import dev.riesz.linalg.internal.kernel.Dense;

/** Numbers stored in 32 or 64 bits. Arithmetic on them is in 64 bits, so products stay linear. */
public sealed interface Entries {

  /** The values themselves, or if {@code single} a copy rounded to 32 bits. */
  static Entries of(double[] values, boolean single) {
    if (!single) {
      return new Doubles(values);
    }
    float[] rounded = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      rounded[i] = (float) values[i];
    }
    return new Singles(rounded);
  }

  /** Whether each number takes 32 bits. */
  default boolean single() {
    return this instanceof Singles;
  }

  /** The memory taken. */
  default long bytes() {
    return (long) size() * (single() ? Float.BYTES : Double.BYTES);
  }

  /** How many numbers there are. */
  int size();

  /** All numbers in 64 bits, to be read only: the stored array or else the scratch array. */
  double[] widen(double[] scratch);

  /** y += A x, for the m × n matrix stored by columns from position {@code at} on. */
  void multiplyAdd(int at, int m, int n, double[] x, int xAt, double[] y, int yAt);

  /** y += Aᵀ x, likewise. */
  void multiplyTransposedAdd(int at, int m, int n, double[] x, int xAt, double[] y, int yAt);

  /**
   * 32 bits each.
   *
   * @param values the numbers
   */
  record Singles(float[] values) implements Entries {
    @Override
    public int size() {
      return values.length;
    }

    @Override
    public double[] widen(double[] scratch) {
      for (int i = 0; i < values.length; i++) {
        scratch[i] = values[i];
      }
      return scratch;
    }

    @Override
    public void multiplyAdd(int at, int m, int n, double[] x, int xAt, double[] y, int yAt) {
      Dense.gemv(m, n, 1, values, at, m, x, xAt, y, yAt);
    }

    @Override
    public void multiplyTransposedAdd(
        int at, int m, int n, double[] x, int xAt, double[] y, int yAt) {
      Dense.gemvTransposed(m, n, 1, values, at, m, x, xAt, y, yAt);
    }
  }

  /**
   * 64 bits each.
   *
   * @param values the numbers
   */
  record Doubles(double[] values) implements Entries {
    @Override
    public int size() {
      return values.length;
    }

    @Override
    public double[] widen(double[] scratch) {
      return values;
    }

    @Override
    public void multiplyAdd(int at, int m, int n, double[] x, int xAt, double[] y, int yAt) {
      Dense.gemv(m, n, 1, values, at, m, x, xAt, y, yAt);
    }

    @Override
    public void multiplyTransposedAdd(
        int at, int m, int n, double[] x, int xAt, double[] y, int yAt) {
      Dense.gemvTransposed(m, n, 1, values, at, m, x, xAt, y, yAt);
    }
  }
}
