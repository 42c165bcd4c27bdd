package dev.riesz.api.internal.mesh;

import dev.riesz.api.problem.Points;
import java.util.Arrays;

/** A growing list of positions. */
public final class NodeList {
  private final int dimension;
  private double[] coordinates = new double[96];
  private int size;

  public NodeList(int dimension) {
    this.dimension = dimension;
  }

  public int size() {
    return size;
  }

  public double get(int node, int axis) {
    return coordinates[node * dimension + axis];
  }

  /** Adds a node, and returns its number. */
  public int add(double... position) {
    if ((size + 1) * dimension > coordinates.length) {
      coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
    }
    System.arraycopy(position, 0, coordinates, size * dimension, dimension);
    return size++;
  }

  /** Adds a node at a weighted sum of others, whose weights add up to 1. */
  public int addCombination(int[] others, double... weights) {
    double[] position = new double[dimension];
    for (int d = 0; d < dimension; d++) {
      for (int k = 1; k < others.length; k++) {
        position[d] += weights[k] * (get(others[k], d) - get(others[0], d));
      }
      position[d] += get(others[0], d);
    }
    return add(position);
  }

  /** The positions, along the first so many axes. */
  public Points toPoints(int axes) {
    double[] kept = new double[size * axes];
    Arrays.setAll(kept, i -> get(i / axes, i % axes));
    return new Points(axes, kept);
  }
}
