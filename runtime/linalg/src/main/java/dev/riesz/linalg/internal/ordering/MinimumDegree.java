package dev.riesz.linalg.internal.ordering;

import java.util.Arrays;

/** Orders small pieces by exact minimum degree, counting the neighbours outside the piece too. */
final class MinimumDegree {
  private final Graph graph;

  /** One more than a vertex's number within the present piece and its halo; zero between calls. */
  private final int[] place;

  private int[] halo = new int[64];

  MinimumDegree(Graph graph) {
    this.graph = graph;
    this.place = new int[graph.size()];
  }

  /** Writes the vertices to {@code order} from {@code at} on. */
  void order(int[] vertices, int[] order, int at) {
    int n = vertices.length;
    int all = number(vertices);
    int words = (all + 63) / 64;
    long[] rows = new long[n * words];
    int[] degree = new int[n];
    for (int i = 0; i < n; i++) {
      rows[i * words + i / 64] |= 1L << i;
      for (int p = graph.start()[vertices[i]]; p < graph.start()[vertices[i] + 1]; p++) {
        int j = place[graph.neighbours()[p]] - 1;
        rows[i * words + j / 64] |= 1L << j;
      }
      degree[i] = graph.degree(vertices[i]) + 1;
    }
    for (int step = 0; step < n; step++) {
      int pivot = 0;
      for (int i = 1; i < n; i++) {
        pivot = degree[i] < degree[pivot] ? i : pivot;
      }
      order[at + step] = vertices[pivot];
      eliminate(pivot, rows, words, degree);
    }
    for (int v : vertices) {
      place[v] = 0;
    }
    for (int i = 0; i < all - n; i++) {
      place[halo[i]] = 0;
    }
  }

  private static void eliminate(int pivot, long[] rows, int words, int[] degree) {
    int n = degree.length;
    degree[pivot] = Integer.MAX_VALUE;
    rows[pivot * words + pivot / 64] &= ~(1L << pivot);
    for (int word = 0; word * 64 < n; word++) {
      for (long bits = rows[pivot * words + word]; bits != 0; bits &= bits - 1) {
        int i = word * 64 + Long.numberOfTrailingZeros(bits);
        if (i >= n) {
          break;
        }
        rows[i * words + pivot / 64] &= ~(1L << pivot);
        int count = 0;
        for (int w = 0; w < words; w++) {
          rows[i * words + w] |= rows[pivot * words + w];
          count += Long.bitCount(rows[i * words + w]);
        }
        degree[i] = count;
      }
    }
  }

  /** Numbers the piece and then its halo, and returns how many they are together. */
  private int number(int[] vertices) {
    int count = 0;
    for (int v : vertices) {
      place[v] = ++count;
    }
    for (int v : vertices) {
      for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
        int other = graph.neighbours()[p];
        if (place[other] == 0) {
          if (count - vertices.length == halo.length) {
            halo = Arrays.copyOf(halo, 2 * halo.length);
          }
          halo[count - vertices.length] = other;
          place[other] = ++count;
        }
      }
    }
    return count;
  }
}
