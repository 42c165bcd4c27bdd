package dev.riesz.surrogates.internal.neural;

/**
 * Kingma and Ba's optimiser, for one layer. Tribuo 4.3.2 has one, but it multiplies by the root of
 * the second moment where it should divide, and stalls as the gradient shrinks.
 */
final class Adam {
  private static final double FIRST_DECAY = 0.9;
  private static final double SECOND_DECAY = 0.99;
  private static final double EPSILON = 1e-8;

  private final double[][] weights;
  private final double[][] first;
  private final double[][] second;
  private double firstBias = 1;
  private double secondBias = 1;

  Adam(double[][] weights) {
    this.weights = weights;
    first = new double[weights.length][weights[0].length];
    second = new double[weights.length][weights[0].length];
  }

  /** Moves the weights, and clears the descent for the next epoch. */
  void step(double[][] descent, double rate) {
    firstBias *= FIRST_DECAY;
    secondBias *= SECOND_DECAY;
    double length = rate * Math.sqrt(1 - secondBias) / (1 - firstBias);
    for (int i = 0; i < weights.length; i++) {
      for (int j = 0; j < weights[i].length; j++) {
        double slope = descent[i][j];
        first[i][j] += (1 - FIRST_DECAY) * (slope - first[i][j]);
        second[i][j] += (1 - SECOND_DECAY) * (slope * slope - second[i][j]);
        weights[i][j] += length * first[i][j] / (Math.sqrt(second[i][j]) + EPSILON);
        descent[i][j] = 0;
      }
    }
  }
}
