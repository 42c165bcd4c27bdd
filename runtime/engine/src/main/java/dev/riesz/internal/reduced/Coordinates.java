package dev.riesz.internal.reduced;

/**
 * A solution as a combination of the few functions of one local subspace.
 *
 * @param values the factor of each function
 */
public record Coordinates(Basis basis, double[] values) {
  /** Names a local subspace within its model. */
  public record Basis(int cell, int patch) {}
}
