package dev.riesz.linalg.internal.kernel;

/** Multiplication and addition in one rounding, where the processor has the instruction. */
final class Fused {
  /** Without it {@link Math#fma} computes in decimal, a thousand times more slowly. */
  static final boolean IN_HARDWARE = isQuick();

  private Fused() {}

  static double fma(double a, double b, double c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
  }

  /** Asking the JVM would load its management classes, which costs more than a small solve. */
  private static boolean isQuick() {
    for (int attempt = 0; attempt < 20; attempt++) {
      double value = 1e-100;
      long start = System.nanoTime();
      for (int i = 0; i < 32; i++) {
        value = Math.fma(value, 0.7, 1e-100);
      }
      if (System.nanoTime() - start < 20_000 && value > 0) {
        return true;
      }
    }
    return false;
  }
}
