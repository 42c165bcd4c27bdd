package dev.riesz.linalg.internal.factor;

import dev.riesz.api.Work;
import dev.riesz.linalg.internal.ordering.Graph;
import java.util.Arrays;

/**
 * The dependencies among the columns of a factor, and their lengths, found without forming it.
 * Columns are numbered by their place in the order of elimination.
 *
 * @param parent the first row below the diagonal in each column, or -1
 * @param below the number of entries below the diagonal in each column
 */
record EliminationTree(int[] parent, int[] below) {
  static EliminationTree of(Graph graph, int[] order, Work work) {
    int[] place = inverse(order);
    int[] parent = parents(graph, order, place);
    work.checkCancelled();
    return new EliminationTree(parent, lengths(graph, order, place, parent));
  }

  static int[] inverse(int[] order) {
    int[] place = filled(order.length);
    for (int k = 0; k < order.length; k++) {
      if (order[k] < 0 || order[k] >= order.length || place[order[k]] >= 0) {
        throw new IllegalArgumentException("The order is not a permutation.");
      }
      place[order[k]] = k;
    }
    return place;
  }

  /** The nodes of a forest with parents after children, so that each subtree is contiguous. */
  static int[] postorder(int[] parent) {
    int n = parent.length;
    int[] size = new int[n];
    for (int v = 0; v < n; v++) {
      size[v]++;
      if (parent[v] >= 0) {
        size[parent[v]] += size[v];
      }
    }
    int[] free = new int[n + 1];
    free[n] = n;
    int[] sequence = new int[n];
    for (int v = n - 1; v >= 0; v--) {
      int above = parent[v] < 0 ? n : parent[v];
      free[v] = free[above] - 1;
      sequence[free[v]] = v;
      free[above] -= size[v];
    }
    return sequence;
  }

  /** An array of -1. */
  static int[] filled(int n) {
    int[] array = new int[n];
    Arrays.fill(array, -1);
    return array;
  }

  private static int[] parents(Graph graph, int[] order, int[] place) {
    int[] parent = filled(order.length);
    int[] shortcut = filled(order.length);
    for (int k = 0; k < order.length; k++) {
      for (int p = graph.start()[order[k]]; p < graph.start()[order[k] + 1]; p++) {
        int node = place[graph.neighbours()[p]];
        while (node >= 0 && node < k) {
          int next = shortcut[node];
          shortcut[node] = k;
          if (next < 0) {
            parent[node] = k;
          }
          node = next;
        }
      }
    }
    return parent;
  }

  /**
   * Row i of the factor is the union of the paths from its entries up to i. Marking +1 at each
   * entry, and -1 where its path joins the one before and at i, makes a column's length the sum
   * over its subtree.
   */
  private static int[] lengths(Graph graph, int[] order, int[] place, int[] parent) {
    int n = order.length;
    int[] marks = new int[n];
    int[] lastEntry = filled(n);
    int[] finishedInto = filled(n);
    for (int column : postorder(parent)) {
      for (int p = graph.start()[order[column]]; p < graph.start()[order[column] + 1]; p++) {
        int row = place[graph.neighbours()[p]];
        if (row > column) {
          marks[column]++;
          marks[lastEntry[row] < 0 ? row : unfinishedAncestor(finishedInto, lastEntry[row])]--;
          lastEntry[row] = column;
        }
      }
      finishedInto[column] = parent[column];
    }
    for (int column = 0; column < n; column++) {
      if (parent[column] >= 0) {
        marks[parent[column]] += marks[column];
      }
    }
    return marks;
  }

  private static int unfinishedAncestor(int[] finishedInto, int from) {
    int top = from;
    while (finishedInto[top] >= 0) {
      top = finishedInto[top];
    }
    for (int node = from; node != top; ) {
      int next = finishedInto[node];
      finishedInto[node] = top;
      node = next;
    }
    return top;
  }
}
