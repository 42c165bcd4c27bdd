package dev.riesz.linalg.internal.ordering;

/** Two sides of a weighted graph, improved by the moves of Fiduccia and Mattheyses. */
final class EdgeCut {
  private static final int PASSES = 4;

  private final WeightedGraph weighted;
  private final int[] start;
  private final int[] neighbours;
  private final byte[] side;
  private final int[] gain;
  private final int[] incident;
  private final int[] weight = new int[2];
  private final int allowed;
  private long cut;

  EdgeCut(WeightedGraph weighted, byte[] side) {
    this.weighted = weighted;
    this.side = side;
    start = weighted.graph().start();
    neighbours = weighted.graph().neighbours();
    gain = new int[side.length];
    incident = new int[side.length];
    int heaviest = 0;
    for (int v = 0; v < side.length; v++) {
      int across = 0;
      for (int p = start[v]; p < start[v + 1]; p++) {
        incident[v] += weighted.edgeWeights()[p];
        across += (side[v] ^ side[neighbours[p]]) * weighted.edgeWeights()[p];
      }
      gain[v] = 2 * across - incident[v];
      cut += side[v] * (long) across;
      weight[side[v]] += weighted.vertexWeights()[v];
      heaviest = Math.max(heaviest, weighted.vertexWeights()[v]);
    }
    allowed = Math.max(heaviest, weighted.total() / 10);
  }

  byte[] sides() {
    return side;
  }

  /** Lower is better: first the excess over the allowed imbalance, then the weight cut. */
  long cost() {
    return ((long) Math.max(0, Math.abs(weight[0] - weight[1]) - allowed) << 32) + cut;
  }

  EdgeCut refine() {
    for (int pass = 0; pass < PASSES; pass++) {
      long before = cost();
      pass();
      if (cost() >= before) {
        break;
      }
    }
    return this;
  }

  private void pass() {
    int n = side.length;
    GainQueue[] queues = {new GainQueue(), new GainQueue()};
    for (int v = 0; v < n; v++) {
      if (gain[v] > -incident[v] || incident[v] == 0) {
        queues[side[v]].add(v, gain[v]);
      }
    }
    boolean[] locked = new boolean[n];
    int[] moves = new int[n];
    int patience = Math.min(200, 15 + n / 30);
    int count = 0;
    int kept = 0;
    long best = cost();
    while (count - kept < patience) {
      GainQueue queue = queues[weight[0] > weight[1] ? 0 : 1];
      int v = queue.poll(gain, locked);
      if (v < 0) {
        break;
      }
      locked[v] = true;
      moves[count++] = v;
      move(v);
      for (int p = start[v]; p < start[v + 1]; p++) {
        int other = neighbours[p];
        if (!locked[other]) {
          queues[side[other]].add(other, gain[other]);
        }
      }
      if (cost() < best) {
        best = cost();
        kept = count;
      }
    }
    while (count > kept) {
      move(moves[--count]);
    }
  }

  private void move(int v) {
    cut -= gain[v];
    gain[v] = -gain[v];
    weight[side[v]] -= weighted.vertexWeights()[v];
    side[v] = (byte) (1 - side[v]);
    weight[side[v]] += weighted.vertexWeights()[v];
    for (int p = start[v]; p < start[v + 1]; p++) {
      gain[neighbours[p]] += (side[neighbours[p]] == side[v] ? -2 : 2) * weighted.edgeWeights()[p];
    }
  }
}
