package dev.riesz.surrogates.internal.learning;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.compression.Samples;

/** Parameters as the inputs of a learner. */
public final class Inputs {
  private Inputs() {}

  /**
   * The parameters that vary, each mapped to [−1, 1] on its scale. A point outside the box moves to
   * its edge, since no learner extrapolates safely.
   */
  public static double[] of(ParameterSpace space, Parameters mu) {
    return space.parameters().stream()
        .filter(Inputs::varies)
        .mapToDouble(p -> Math.max(-1, Math.min(1, 2 * p.toUnit(mu.get(p.name())) - 1)))
        .toArray();
  }

  /** A row per sampled point. */
  public static double[][] of(Samples samples) {
    requireSamples(samples);
    return samples.points().stream().map(mu -> of(samples.space(), mu)).toArray(double[][]::new);
  }

  /** Refuses to learn from nothing. */
  public static void requireSamples(Samples samples) {
    if (samples.points().isEmpty()) {
      throw new BadInputException(
          "There are no samples to learn from. Train a model first, or choose exact-svd and pivoted.");
    }
  }

  /** The number of parameters that vary. */
  public static int dimension(ParameterSpace space) {
    return (int) space.parameters().stream().filter(Inputs::varies).count();
  }

  private static boolean varies(Parameter parameter) {
    return parameter.min() < parameter.max();
  }
}
