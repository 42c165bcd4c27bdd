package dev.riesz.linalg.internal.ordering;

import java.util.Arrays;

/**
 * The fewest vertices that separate the two rims of a band around an edge cut. By Menger's theorem
 * they follow from a largest set of disjoint paths across the band.
 *
 * <p>The search moves between states: {@code 2v} enters vertex v and {@code 2v + 1} leaves it.
 */
final class VertexCut {
  private static final int FREE = -1;
  private static final int RIM = -2;

  private final byte[] halves;
  private final int[] band;
  private final boolean[] rim;
  private final int[] start;
  private final int[] neighbours;
  private final int[] previous;
  private final int[] visited;
  private final int[] stack;
  private final int[] cursor;
  private int round;

  /** The band reaches at most {@code layers} vertices deep into each half. */
  VertexCut(Graph graph, byte[] halves, int layers) {
    this.halves = halves;
    int n = graph.size();
    int[] members = new int[n];
    boolean[] outermost = new boolean[n];
    int count = collect(graph, 0, layers, members, 0, outermost);
    count = collect(graph, 1, layers, members, count, outermost);
    band = Arrays.copyOf(members, count);
    rim = Arrays.copyOf(outermost, count);
    Graph inside = graph.restrictTo(band);
    start = inside.start();
    neighbours = inside.neighbours();
    previous = new int[count];
    Arrays.fill(previous, FREE);
    visited = new int[2 * count];
    stack = new int[2 * count];
    cursor = new int[2 * count];
  }

  /** Appends the layers of one half, while they hold under half of it, and marks the last. */
  private int collect(
      Graph graph, int half, int layers, int[] members, int from, boolean[] outermost) {
    int[] first = graph.start();
    int[] adjacent = graph.neighbours();
    boolean[] taken = new boolean[halves.length];
    int size = 0;
    int end = from;
    for (int v = 0; v < halves.length; v++) {
      if (halves[v] == half) {
        size++;
        int across = 0;
        for (int p = first[v], stop = first[v + 1]; p < stop; p++) {
          across |= halves[adjacent[p]] ^ half;
        }
        if (across != 0) {
          taken[v] = true;
          members[end++] = v;
        }
      }
    }
    int last = from;
    for (int layer = 1; layer < layers; layer++) {
      int next = end;
      for (int i = last; i < end; i++) {
        for (int p = first[members[i]]; p < first[members[i] + 1]; p++) {
          int other = adjacent[p];
          if (!taken[other] && halves[other] == half) {
            taken[other] = true;
            members[next++] = other;
          }
        }
      }
      if (next == end || next - from > size / 2) {
        break;
      }
      last = end;
      end = next;
    }
    Arrays.fill(outermost, last, end, true);
    return end;
  }

  /** The better balanced of the smallest cuts nearest to either rim. */
  Separator separator() {
    saturate(0);
    Separator first = cutNearest(0);
    int[] reversed = new int[band.length];
    for (int v = 0; v < band.length; v++) {
      reversed[v] = previous[v] == FREE ? FREE : RIM;
    }
    for (int v = 0; v < band.length; v++) {
      if (previous[v] >= 0) {
        reversed[previous[v]] = v;
      }
    }
    System.arraycopy(reversed, 0, previous, 0, band.length);
    saturate(1);
    return first.orBetter(cutNearest(1));
  }

  /** Adds paths until a whole round finds none. That round marks what the rim still reaches. */
  private void saturate(int from) {
    for (boolean grown = true; grown; ) {
      grown = false;
      round++;
      for (int v = 0; v < band.length; v++) {
        if (rim[v] && halves[band[v]] == from && previous[v] != RIM && visited[2 * v] != round) {
          grown |= augment(v, 1 - from);
        }
      }
    }
  }

  private boolean augment(int source, int goal) {
    int depth = push(0, 2 * source);
    while (depth > 0) {
      int state = stack[depth - 1];
      int v = state / 2;
      if (state % 2 == 1 && rim[v] && halves[band[v]] == goal) {
        reroute(depth);
        return true;
      }
      int next = step(state, goal);
      depth = next < 0 ? depth - 1 : push(depth, next);
    }
    return false;
  }

  /** An unvisited state that can follow this one, or -1. */
  private int step(int state, int goal) {
    int v = state / 2;
    if (state % 2 == 0) {
      int next = previous[v] == FREE ? state + 1 : 2 * previous[v] + 1;
      return previous[v] != RIM && visited[next] != round ? next : -1;
    }
    if (cursor[state] == start[v]) {
      // Looking first for a free vertex nearer the goal keeps the paths short.
      int ahead = -1;
      for (int p = start[v]; p < start[v + 1]; p++) {
        int other = neighbours[p];
        if (previous[other] == FREE
            && visited[2 * other] != round
            && progress(other, goal) > progress(ahead < 0 ? v : ahead, goal)) {
          ahead = other;
        }
      }
      if (ahead >= 0) {
        return 2 * ahead;
      }
    }
    while (cursor[state] < start[v + 1]) {
      int next = 2 * neighbours[cursor[state]++];
      if (visited[next] != round) {
        return next;
      }
    }
    return previous[v] != FREE && visited[state - 1] != round ? state - 1 : -1;
  }

  /** Grows toward the goal's rim, since each half's vertices are listed from the cut outward. */
  private int progress(int v, int goal) {
    return halves[band[v]] == goal ? v + 1 : -v - 1;
  }

  private int push(int depth, int state) {
    visited[state] = round;
    cursor[state] = start[state / 2];
    stack[depth] = state;
    return depth + 1;
  }

  private void reroute(int depth) {
    previous[stack[0] / 2] = RIM;
    for (int i = 2; i < depth; i += 2) {
      int left = stack[i - 1] / 2;
      int entered = stack[i] / 2;
      previous[entered] = left == entered ? FREE : left;
    }
  }

  private Separator cutNearest(int from) {
    byte[] side = halves.clone();
    for (int v = 0; v < band.length; v++) {
      boolean entered = visited[2 * v] == round || (rim[v] && halves[band[v]] == from);
      side[band[v]] =
          (byte) (visited[2 * v + 1] == round ? from : entered ? Separator.BETWEEN : 1 - from);
    }
    return Separator.of(side);
  }
}
