package dev.riesz.linalg.internal.hmatrix;

import dev.riesz.linalg.internal.kernel.Dense;

/** Numbers stored in 32 or 64 bits. Arithmetic on them is in 64 bits, so products stay linear. */
public sealed interface Entries {

  /** Room for so many numbers. */
  static Entries allocate(int count, boolean single) {
    return single ? new Singles(new float[count]) : new Doubles(new double[count]);
  }

  /** A copy of the values, rounded to 32 bits if {@code single}. */
  static Entries of(double[] values, boolean single) {
    Entries entries = allocate(values.length, single);
    entries.put(0, values, values.length);
    return entries;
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

  /** Stores the first {@code count} values from position {@code at} on. */
  void put(int at, double[] source, int count);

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
    public void put(int at, double[] source, int count) {
      for (int i = 0; i < count; i++) {
        values[at + i] = (float) source[i];
      }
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
    public void put(int at, double[] source, int count) {
      System.arraycopy(source, 0, values, at, count);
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
