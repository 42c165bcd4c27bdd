package dev.riesz.api.problem;

import java.util.List;

/**
 * A domain's elements, cut into small straight-sided cells that share their nodes. Values at the
 * nodes stand for a field in files and in statistics. Get one from {@link Evaluator#tessellation}.
 */
public interface Tessellation {
  /** What was cut up. */
  Domain domain();

  /** The position of every node. */
  Points nodes();

  /** The number of cells. */
  int cellCount();

  /** The element that a cell is part of, and whose shape it has. */
  int element(int cell);

  /** The nodes of a cell, in its shape's order. */
  int[] corners(int cell);

  /** The field's value at every node. */
  double[] sample(Field field);

  /** The field that has these values at the nodes, and is linear or multilinear in each cell. */
  Field interpolate(double[] values);

  /** If the nodes are a tensor grid, last axis fastest, each axis's coordinates; or else none. */
  default List<double[]> axes() {
    return List.of();
  }
}
