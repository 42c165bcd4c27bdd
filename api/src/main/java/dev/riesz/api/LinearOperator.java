package dev.riesz.api;

/** A matrix known only by its action. */
@FunctionalInterface
public interface LinearOperator {
  /** Copies its input. */
  LinearOperator IDENTITY = (x, y) -> System.arraycopy(x, 0, y, 0, x.length);

  /** Overwrites {@code y} with the product. {@code x} is another array, and is left unchanged. */
  void apply(double[] x, double[] y);
}
