package dev.riesz.linalg.internal.factor;

import dev.riesz.api.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Visits the supernodes with children before parents, on all threads. */
final class Schedule {
  private static final double SERIAL_FLOPS = 2e7;

  /** What assembling one entry of a front costs, in flops of a dense product. */
  private static final double ENTRY_COST = 30;

  /** The work on the supernodes from one to another, inclusive. */
  interface Stretch {
    void run(int from, int to);
  }

  private Schedule() {}

  /** Runs whole small subtrees side by side, and then the nodes above them level by level. */
  static void run(Analysis analysis, Work work, Stretch stretch) {
    int count = analysis.supernodes();
    if (work.threads() == 1 || analysis.flops() < SERIAL_FLOPS) {
      stretch.run(0, count - 1);
      return;
    }
    double[] cost = new double[count];
    int[] lowest = new int[count];
    double total = 0;
    for (int s = 0; s < count; s++) {
      cost[s] = analysis.flops(s) + ENTRY_COST * analysis.height(s) * analysis.height(s);
      total += cost[s];
      lowest[s] = analysis.children[s].length == 0 ? s : lowest[analysis.children[s][0]];
      for (int child : analysis.children[s]) {
        cost[s] += cost[child];
      }
    }
    double limit = total / (8 * work.threads());
    int[] level = new int[count];
    List<List<Integer>> levels = new ArrayList<>();
    for (int s = 0; s < count; s++) {
      int parent = analysis.parent[s];
      if (cost[s] <= limit && parent >= 0 && cost[parent] <= limit) {
        continue;
      }
      if (cost[s] > limit) {
        lowest[s] = s;
      }
      if (levels.size() == level[s]) {
        levels.add(new ArrayList<>());
      }
      levels.get(level[s]).add(s);
      if (parent >= 0) {
        level[parent] = Math.max(level[parent], level[s] + 1);
      }
    }
    for (List<Integer> tasks : levels) {
      tasks.sort(Comparator.comparingDouble(s -> -cost[s]));
      work.parallel(tasks.size(), i -> stretch.run(lowest[tasks.get(i)], tasks.get(i)));
    }
  }
}
