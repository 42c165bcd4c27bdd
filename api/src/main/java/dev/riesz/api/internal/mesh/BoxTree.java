package dev.riesz.api.internal.mesh;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A balanced tree of bounding boxes, which finds those that hold a point in logarithmic time. */
public final class BoxTree {
  private static final int LEAF = 4;

  private final int dimension;
  private final double[] boxes;
  private final int[] order;

  /** The bounds of the tree's nodes. Node k has the children 2k and 2k + 1. */
  private final double[] bounds;

  /** Takes over the boxes: for each, the lower and upper end along each axis in turn. */
  public BoxTree(int dimension, double[] boxes) {
    this.dimension = dimension;
    this.boxes = boxes;
    order = IntStream.range(0, boxes.length / (2 * dimension)).toArray();
    bounds = new double[4 * Integer.highestOneBit(order.length / LEAF + 1) * 2 * dimension];
    build(1, 0, order.length);
  }

  /** Offers each box that holds the point, until one is accepted, and tells whether one was. */
  public boolean search(double[] point, IntPredicate accept) {
    return search(1, 0, order.length, point, accept);
  }

  private boolean search(int node, int from, int to, double[] point, IntPredicate accept) {
    if (!holds(bounds, node, point)) {
      return false;
    } else if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      return search(2 * node, from, middle, point, accept)
          || search(2 * node + 1, middle, to, point, accept);
    }
    for (int i = from; i < to; i++) {
      if (holds(boxes, order[i], point) && accept.test(order[i])) {
        return true;
      }
    }
    return false;
  }

  private boolean holds(double[] all, int box, double[] point) {
    for (int d = 0; d < dimension; d++) {
      if (!(point[d] >= all[at(box, d)] && point[d] <= all[at(box, d) + 1])) {
        return false;
      }
    }
    return true;
  }

  private void build(int node, int from, int to) {
    int longest = 0;
    double length = 0;
    for (int d = 0; d < dimension; d++) {
      double lower = Double.POSITIVE_INFINITY;
      double upper = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        lower = Math.min(lower, boxes[at(order[i], d)]);
        upper = Math.max(upper, boxes[at(order[i], d) + 1]);
      }
      bounds[at(node, d)] = lower;
      bounds[at(node, d) + 1] = upper;
      if (upper - lower > length) {
        length = upper - lower;
        longest = d;
      }
    }
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      select(from, to - 1, middle, longest);
      build(2 * node, from, middle);
      build(2 * node + 1, middle, to);
    }
  }

  /** Hoare's selection: no box before the given place lies beyond any box after it. */
  private void select(int first, int last, int place, int axis) {
    while (first < last) {
      double pivot = middle(place, axis);
      int i = first;
      int j = last;
      while (i <= j) {
        while (middle(i, axis) < pivot) {
          i++;
        }
        while (middle(j, axis) > pivot) {
          j--;
        }
        if (i <= j) {
          int kept = order[i];
          order[i++] = order[j];
          order[j--] = kept;
        }
      }
      first = j < place ? i : first;
      last = place < i ? j : last;
    }
  }

  private double middle(int place, int axis) {
    return boxes[at(order[place], axis)] + boxes[at(order[place], axis) + 1];
  }

  private int at(int box, int axis) {
    return 2 * (box * dimension + axis);
  }
}
