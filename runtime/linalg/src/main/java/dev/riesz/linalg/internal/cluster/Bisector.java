package dev.riesz.linalg.internal.cluster;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Halves a row cluster and its column cluster together, so that their halves correspond. */
@FunctionalInterface
public interface Bisector {
  /** Keeps the given order, as the paper does. */
  Bisector INDEX = (rows, columns) -> new Cut(rows.middle(), columns.middle());

  /** Reorders both ranges in place. One of two or more indices gets two non-empty parts. */
  Cut split(Range rows, Range columns);

  /**
   * Where the second parts begin.
   *
   * @param row a position among the rows
   * @param column a position among the columns
   */
  record Cut(int row, int column) {}

  /**
   * A part of an order.
   *
   * @param order the index at each position
   * @param from the first position
   * @param to the position after the last
   */
  record Range(int[] order, int from, int to) {
    int size() {
      return to - from;
    }

    int middle() {
      return from + size() / 2;
    }

    IntStream indices() {
      return Arrays.stream(order, from, to);
    }

    void sort(Comparator<Integer> comparator) {
      int[] sorted = indices().boxed().sorted(comparator).mapToInt(Integer::intValue).toArray();
      System.arraycopy(sorted, 0, order, from, sorted.length);
    }
  }
}
