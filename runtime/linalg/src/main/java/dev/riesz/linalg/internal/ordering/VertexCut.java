package dev.riesz.linalg.internal.ordering;

import java.util.Arrays;

/**
 * The fewest vertices that separate the two rims of a band around an edge cut. By Menger's theorem
 * they follow from a largest set of disjoint paths across the band, which Dinic's algorithm finds.
 *
 * <p>The search moves between states: {@code 2v} enters vertex v and {@code 2v + 1} leaves it.
 */
final class VertexCut {
  private static final int FREE = -1;
  private static final int RIM = -2;
  private static final int UNREACHED = -1;

  private final byte[] halves;
  private final int[] band;
  private final boolean[] rim;
  private final int[] start;
  private final int[] neighbours;

  /** The vertex before each on its path: {@link #RIM} for the first, {@link #FREE} off any path. */
  private final int[] previous;

  private final int[] level;
  private final int[] stack;
  private final int[] cursor;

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
    level = new int[2 * count];
    stack = new int[2 * count];
    cursor = new int[count];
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

  /** Adds paths until there are no more. The levels then mark what the rim still reaches. */
  private void saturate(int from) {
    while (assignLevels(from)) {
      for (int v = 0; v < band.length; v++) {
        if (level[2 * v] == 0) {
          augment(v, 1 - from);
        }
      }
    }
  }

  /** Searches breadth first from one rim, and returns whether the other was reached. */
  private boolean assignLevels(int from) {
    Arrays.fill(level, UNREACHED);
    int[] queue = stack;
    int tail = 0;
    for (int v = 0; v < band.length; v++) {
      cursor[v] = start[v];
      if (onRim(v, from) && previous[v] != RIM) {
        level[2 * v] = 0;
        queue[tail++] = 2 * v;
      }
    }
    boolean reached = false;
    for (int head = 0; head < tail; head++) {
      int state = queue[head];
      int v = state / 2;
      int next = level[state] + 1;
      if (state % 2 == 1) {
        if (onRim(v, 1 - from)) {
          reached = true;
          continue;
        }
        for (int p = start[v], end = start[v + 1]; p < end; p++) {
          int entry = 2 * neighbours[p];
          if (level[entry] == UNREACHED) {
            level[entry] = next;
            queue[tail++] = entry;
          }
        }
      }
      int own = alongOwnPath(state);
      if (own >= 0 && level[own] == UNREACHED) {
        level[own] = next;
        queue[tail++] = own;
      }
    }
    return reached;
  }

  /** Searches depth first for one path that rises a level at each step. No state is used twice. */
  private void augment(int source, int goal) {
    stack[0] = 2 * source;
    level[2 * source] = UNREACHED;
    for (int depth = 1; depth > 0; ) {
      int state = stack[depth - 1];
      if (state % 2 == 1 && onRim(state / 2, goal)) {
        reroute(depth);
        return;
      }
      int next = successor(state, depth);
      if (next < 0) {
        depth--;
      } else {
        level[next] = UNREACHED;
        stack[depth++] = next;
      }
    }
  }

  /** A state of the given level that can follow this one, or -1. */
  private int successor(int state, int wanted) {
    if (state % 2 == 1) {
      int v = state / 2;
      for (int p = cursor[v], end = start[v + 1]; p < end; p++) {
        if (level[2 * neighbours[p]] == wanted) {
          cursor[v] = p + 1;
          return 2 * neighbours[p];
        }
      }
    }
    int own = alongOwnPath(state);
    return own >= 0 && level[own] == wanted ? own : -1;
  }

  /** The move through a free vertex, or backwards along the path that uses it; -1 for none. */
  private int alongOwnPath(int state) {
    int before = previous[state / 2];
    if (state % 2 == 1) {
      return before == FREE ? -1 : state - 1;
    }
    return before == FREE ? state + 1 : before == RIM ? -1 : 2 * before + 1;
  }

  private boolean onRim(int v, int half) {
    return rim[v] && halves[band[v]] == half;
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
      boolean entered = level[2 * v] != UNREACHED || onRim(v, from);
      side[band[v]] =
          (byte) (level[2 * v + 1] != UNREACHED ? from : entered ? Separator.BETWEEN : 1 - from);
    }
    return Separator.of(side);
  }
}
