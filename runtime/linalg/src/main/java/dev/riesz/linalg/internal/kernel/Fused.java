package dev.riesz.linalg.internal.kernel;

/** Multiplication and addition in one rounding, where the JVM has an instruction for it. */
final class Fused {
  private static final long NAN_WITH_PAYLOAD = 0x7ff8_0000_0000_0001L;

  /**
   * Whether {@link Math#fma} is one instruction; otherwise it computes with BigDecimal, a thousand
   * times more slowly. The instruction passes a NaN's payload on, and the library code returns the
   * canonical NaN. Reading the JVM's UseFMA flag would cost more than a small solve.
   */
  static final boolean IN_HARDWARE =
      Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(NAN_WITH_PAYLOAD), 1, 1))
          == NAN_WITH_PAYLOAD;

  private Fused() {}

  static double fma(double a, double b, double c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
  }
}
