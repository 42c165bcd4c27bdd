package dev.riesz.internal.reduced;

/**
 * A solution as a combination of the few functions of one local subspace.
 *
 * @param values the factor of each function
 */
public record Coordinates(Basis basis, double[] values) {
  /**
   * Names a local subspace within its model.
   *
   * @param digest tells it from one that was trained again, perhaps with other rounding
   */
  public record Basis(int cell, int patch, int digest) {}
}
