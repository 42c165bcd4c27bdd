package dev.riesz.linalg.internal.ordering;

import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * An undirected graph without loops, as lists of neighbours. The arrays are shared, never changed.
 *
 * @param start where each vertex's list begins, and where the last ends
 * @param neighbours the lists, one after another
 */
public record Graph(int[] start, int[] neighbours) {
  /** The pattern of A + Aᵀ. */
  public static Graph of(SparseMatrix square) {
    int n = square.columns();
    if (square.rows() != n) {
      throw new IllegalArgumentException("The matrix is not square.");
    }
    SparseMatrix mirror = square.transpose();
    int[] own = square.index();
    int[] mirrored = mirror.index();
    int[] start = new int[n + 1];
    int[] neighbours = new int[square.entries()];
    int count = 0;
    for (int j = 0; j < n; j++) {
      int p = square.start()[j];
      int q = mirror.start()[j];
      int ownEnd = square.start()[j + 1];
      int mirroredEnd = mirror.start()[j + 1];
      while (p < ownEnd || q < mirroredEnd) {
        int first = p < ownEnd ? own[p] : n;
        int second = q < mirroredEnd ? mirrored[q] : n;
        int next = Math.min(first, second);
        p += first == next ? 1 : 0;
        q += second == next ? 1 : 0;
        if (next != j) {
          if (count == neighbours.length) {
            neighbours = Arrays.copyOf(neighbours, 2 * count);
          }
          neighbours[count++] = next;
        }
      }
      start[j + 1] = count;
    }
    return new Graph(start, neighbours);
  }

  /** The number of vertices. */
  public int size() {
    return start.length - 1;
  }

  /** The number of a vertex's neighbours. */
  public int degree(int vertex) {
    return start[vertex + 1] - start[vertex];
  }

  /** The graph on some of the vertices, which are renumbered by their place in the list. */
  Graph restrictTo(int[] vertices) {
    int[] place = new int[size()];
    int bound = 0;
    for (int i = 0; i < vertices.length; i++) {
      place[vertices[i]] = i + 1;
      bound += degree(vertices[i]);
    }
    int[] newStart = new int[vertices.length + 1];
    int[] kept = new int[bound];
    int[] all = neighbours;
    int count = 0;
    for (int i = 0; i < vertices.length; i++) {
      for (int p = start[vertices[i]], end = start[vertices[i] + 1]; p < end; p++) {
        // Without a branch: a neighbour that is left out is -1, and is overwritten by the next.
        int other = place[all[p]] - 1;
        kept[count] = other;
        count += ~other >>> 31;
      }
      newStart[i + 1] = count;
    }
    return new Graph(newStart, kept);
  }
}
