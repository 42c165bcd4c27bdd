package dev.riesz.linalg.internal.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Multilevel bisection: two parts of about equal size, with few edges between them. */
public final class GraphBisection {
  private static final int COARSEST = 48;
  private static final int SEEDS = 4;

  private GraphBisection() {}

  /**
   * Reorders {@code vertices[from, to)} into two parts, and returns where the second begins. Of two
   * or more vertices, neither part is empty. The same input always gives the same parts.
   */
  public static int split(Graph graph, int[] vertices, int from, int to) {
    int[] members = Arrays.copyOfRange(vertices, from, to);
    if (members.length <= 2) {
      return (from + to) / 2;
    }
    byte[] side = sides(graph.restrictTo(members), 0);
    int middle = from;
    for (int i = 0; i < members.length; i++) {
      if (side[i] == 0) {
        vertices[middle++] = members[i];
      }
    }
    for (int i = 0, at = middle; i < members.length; i++) {
      if (side[i] == 1) {
        vertices[at++] = members[i];
      }
    }
    return middle;
  }

  /** 0 or 1 for each vertex. */
  static byte[] sides(Graph graph, long seed) {
    return bisect(WeightedGraph.of(graph), new SplittableRandom(seed));
  }

  private static byte[] bisect(WeightedGraph fine, SplittableRandom random) {
    int n = fine.graph().size();
    if (n > COARSEST) {
      int[] coarse = new int[n];
      WeightedGraph next = fine.coarsen(coarse, random);
      if (next.graph().size() < 0.9 * n) {
        byte[] coarseSide = bisect(next, random);
        byte[] side = new byte[n];
        for (int v = 0; v < n; v++) {
          side[v] = coarseSide[coarse[v]];
        }
        return new EdgeCut(fine, side).refine().sides();
      }
    }
    EdgeCut best = new EdgeCut(fine, grow(fine, random.nextInt(n))).refine();
    for (int attempt = 1; attempt < SEEDS; attempt++) {
      EdgeCut other = new EdgeCut(fine, grow(fine, random.nextInt(n))).refine();
      best = other.cost() < best.cost() ? other : best;
    }
    return best.sides();
  }

  /** Takes half of the weight breadth first, moving on when a component is used up. */
  private static byte[] grow(WeightedGraph weighted, int seed) {
    Graph graph = weighted.graph();
    int n = graph.size();
    byte[] side = new byte[n];
    boolean[] seen = new boolean[n];
    int[] queue = new int[n];
    int next = seed;
    for (int head = 0, tail = 0, taken = 0; taken < weighted.total() / 2; head++) {
      if (head == tail) {
        while (seen[next]) {
          next = (next + 1) % n;
        }
        seen[next] = true;
        queue[tail++] = next;
      }
      int v = queue[head];
      side[v] = 1;
      taken += weighted.vertexWeights()[v];
      for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
        int other = graph.neighbours()[p];
        if (!seen[other]) {
          seen[other] = true;
          queue[tail++] = other;
        }
      }
    }
    return side;
  }
}
