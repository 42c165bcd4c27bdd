package dev.riesz.internal.hierarchical.forming;

import dev.riesz.internal.hierarchical.bases.Limits;
import java.util.Objects;

/** Reads what a plugin answered. */
public final class Predictions {
  private Predictions() {}

  /** How many of the first r + 1 values reach δ. Throws if they cannot be singular values. */
  public static int rank(double[] values, Limits limits) {
    if (values.length <= limits.rank()) {
      throw new IllegalArgumentException(
          "it gave %s singular values instead of %s".formatted(values.length, limits.rank() + 1));
    }
    int rank = 0;
    for (int i = 0; i <= limits.rank(); i++) {
      if (!(values[i] >= 0)) {
        throw new IllegalArgumentException("it gave the singular value " + values[i]);
      }
      rank = values[i] >= limits.tolerance() ? i + 1 : rank;
    }
    return rank;
  }

  /** A failure in one line. */
  public static String describe(Throwable failure) {
    String type = failure.getClass().getSimpleName();
    return Objects.requireNonNullElse(failure.getMessage(), type).lines().findFirst().orElse(type);
  }
}
