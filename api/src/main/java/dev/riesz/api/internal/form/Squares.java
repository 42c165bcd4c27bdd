package dev.riesz.api.internal.form;

/** The squared L² norms of an error and of the exact solution. */
public record Squares(double error, double exact) {
  public static final Squares ZERO = new Squares(0, 0);

  public Squares plus(Squares other) {
    return new Squares(error + other.error, exact + other.exact);
  }

  /** The error's norm over the exact solution's, or the plain norm if that solution is zero. */
  double relative() {
    return Math.sqrt(exact == 0 ? error : error / exact);
  }
}
