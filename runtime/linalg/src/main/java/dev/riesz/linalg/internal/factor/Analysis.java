package dev.riesz.linalg.internal.factor;

import dev.riesz.api.NumericalException;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Points;
import dev.riesz.linalg.internal.ordering.Graph;
import dev.riesz.linalg.internal.ordering.NestedDissection;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The structure of the factors of all matrices with one pattern. It is immutable and small. */
public final class Analysis {
  /** The longest array that every JVM allows. */
  private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 8;

  private final int[] order;
  private final double flops;

  /** The unknown at each column of the factor, and the column of each unknown. */
  final int[] unknowns;

  final int[] columnOf;

  /** Each supernode's first column and parent, and each column's supernode. */
  final int[] first;

  final int[] parent;
  final int[] owner;

  /** The ascending rows below each supernode's own columns. */
  final int[][] rows;

  final int[][] children;
  final int tallest;
  private final long[] offset;

  private Analysis(Graph graph, int[] order, Work work) {
    if (order.length != graph.size()) {
      throw new IllegalArgumentException("The order does not fit the matrix.");
    }
    this.order = order;
    Supernodes nodes = Supernodes.of(EliminationTree.of(graph, order, work), order);
    unknowns = nodes.unknowns();
    columnOf = EliminationTree.inverse(unknowns);
    first = nodes.first();
    parent = nodes.parent();
    children = childrenOf(parent);
    owner = new int[order.length];
    rows = new int[parent.length][];
    offset = new long[parent.length + 1];
    int[] seenIn = EliminationTree.filled(order.length);
    int height = 0;
    double sum = 0;
    for (int s = 0; s < parent.length; s++) {
      work.checkCancelled();
      Arrays.fill(owner, first[s], first[s + 1], s);
      rows[s] = rowsBelow(s, nodes.below()[s], graph, seenIn);
      offset[s + 1] = offset[s] + (long) width(s) * height(s);
      height = Math.max(height, height(s));
      sum += flops(s);
    }
    tallest = height;
    flops = sum;
  }

  /** Orders the pattern of A + Aᵀ by nested dissection, helped by points if there are any. */
  public static Analysis of(SparseMatrix square, @Nullable Points points, Work work) {
    Graph graph = Graph.of(square);
    return new Analysis(graph, NestedDissection.order(graph, points, work), work);
  }

  /** Uses a given order, such as the {@link #order} of an earlier analysis, which it reproduces. */
  public static Analysis withOrder(SparseMatrix square, int[] order, Work work) {
    return new Analysis(Graph.of(square), order.clone(), work);
  }

  static Analysis withOrder(Graph graph, int[] order, Work work) {
    return new Analysis(graph, order, work);
  }

  /** The number of unknowns. */
  public int size() {
    return order.length;
  }

  /** The unknowns in the order of their elimination. */
  public int[] order() {
    return order.clone();
  }

  /** The numbers stored by a symmetric factor. An LU factor stores twice as many. */
  public long entries() {
    return offset[parent.length];
  }

  /** The arithmetic of a symmetric factorisation. LU takes twice as much. */
  public double flops() {
    return flops;
  }

  double flops(int s) {
    double w = width(s);
    double r = rows[s].length;
    return w * (w * w / 3 + w * r + r * r);
  }

  int supernodes() {
    return parent.length;
  }

  int width(int s) {
    return first[s + 1] - first[s];
  }

  int height(int s) {
    return width(s) + rows[s].length;
  }

  /** Where a supernode's column-major panel begins. */
  int offset(int s) {
    return (int) offset[s];
  }

  /** The length of the array that holds one triangle, or two. */
  int storage() {
    if (entries() > LARGEST_ARRAY || (long) tallest * tallest > LARGEST_ARRAY) {
      throw new NumericalException(
          "A sparse factor of "
              + size()
              + " unknowns would take "
              + (entries() / 125_000_000)
              + " GB, more than one array can hold. Use a coarser mesh.");
    }
    return (int) entries();
  }

  private int[] rowsBelow(int s, int count, Graph graph, int[] seenIn) {
    int[] found = new int[count];
    int size = 0;
    int end = first[s + 1];
    for (int child : children[s]) {
      for (int row : rows[child]) {
        if (row >= end && seenIn[row] != s) {
          seenIn[row] = s;
          found[size++] = row;
        }
      }
    }
    for (int column = first[s]; column < end && size < count; column++) {
      for (int p = graph.start()[unknowns[column]]; p < graph.start()[unknowns[column] + 1]; p++) {
        int row = columnOf[graph.neighbours()[p]];
        if (row >= end && seenIn[row] != s) {
          seenIn[row] = s;
          found[size++] = row;
        }
      }
    }
    Arrays.sort(found);
    return found;
  }

  private static int[][] childrenOf(int[] parent) {
    int[] count = new int[parent.length];
    for (int above : parent) {
      if (above >= 0) {
        count[above]++;
      }
    }
    int[][] children = new int[parent.length][];
    for (int s = parent.length - 1; s >= 0; s--) {
      children[s] = new int[count[s]];
      if (parent[s] >= 0) {
        children[parent[s]][--count[parent[s]]] = s;
      }
    }
    return children;
  }
}
