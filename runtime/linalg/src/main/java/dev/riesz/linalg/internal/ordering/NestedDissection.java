package dev.riesz.linalg.internal.ordering;

import dev.riesz.api.Work;
import dev.riesz.api.problem.Points;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A fill-reducing order: two parts first, each ordered likewise, and then what separates them. */
public final class NestedDissection {
  private static final int LEAF = 128;
  private static final int LARGE = 4000;

  private final Graph whole;
  private final @Nullable CoordinateCut coordinates;
  private final Work work;
  private final int[] order;

  private NestedDissection(Graph whole, @Nullable CoordinateCut coordinates, Work work) {
    this.whole = whole;
    this.coordinates = coordinates;
    this.work = work;
    this.order = new int[whole.size()];
  }

  /**
   * The vertices in the order of their elimination, whatever the number of threads. Within a
   * separator they ascend.
   *
   * @param points a position for each vertex, which makes the search quicker
   */
  public static int[] order(Graph graph, @Nullable Points points, Work work) {
    int n = graph.size();
    if (points != null && points.size() != n) {
      throw new IllegalArgumentException("There must be one point for each vertex.");
    }
    // A vertex next to a large share of all the others belongs in the first separator anyway.
    int dense = (int) Math.max(10 * Math.sqrt(n), 5.0 * graph.start()[n] / Math.max(1, n));
    byte[] side = new byte[n];
    for (int v = 0; v < n; v++) {
      side[v] = graph.degree(v) > dense ? Separator.BETWEEN : 0;
    }
    Separator byDegree = Separator.of(side);
    int[] sparse = byDegree.members(0);
    NestedDissection run =
        new NestedDissection(
            graph, points == null ? null : new CoordinateCut(graph, points, dense), work);
    System.arraycopy(
        byDegree.members(Separator.BETWEEN), 0, run.order, sparse.length, n - sparse.length);
    run.dissect(
        sparse.length == n ? graph : graph.restrictTo(sparse), sparse, 0, new MinimumDegree(graph));
    return run.order;
  }

  private void dissect(Graph piece, int[] names, int at, MinimumDegree leaves) {
    work.checkCancelled();
    int n = names.length;
    if (n <= LEAF) {
      leaves.order(names, order, at);
      return;
    }
    Separator separator = separate(piece, names);
    int[] sizes = separator.sizes();
    if (sizes[Separator.BETWEEN] == 0 && Double.isInfinite(separator.cost())) {
      System.arraycopy(names, 0, order, at, n);
      return;
    }
    if (Double.isInfinite(separator.cost()) && n <= LARGE) {
      leaves.order(names, order, at);
      return;
    }
    int[] between = rename(separator.members(Separator.BETWEEN), names);
    System.arraycopy(between, 0, order, at + n - between.length, between.length);
    boolean fork = n > LARGE && n > whole.size() / (4 * work.threads()) && work.threads() > 1;
    IntConsumer part =
        half -> {
          int[] members = separator.members(half);
          MinimumDegree own = fork && half == 1 ? new MinimumDegree(whole) : leaves;
          if (members.length <= LEAF) {
            own.order(rename(members, names), order, at + half * sizes[0]);
          } else {
            dissect(piece.restrictTo(members), rename(members, names), at + half * sizes[0], own);
          }
        };
    (fork ? work : Work.SERIAL).parallel(2, part);
  }

  private Separator separate(Graph piece, int[] names) {
    int n = names.length;
    byte[] halves = coordinates == null ? null : coordinates.sides(names);
    Separator best =
        Separator.near(piece, halves == null ? GraphBisection.sides(piece, 0) : halves);
    // Large separators decide the cost, so try harder where the positions gave a poor one or none.
    boolean doubtful = n > LARGE && (halves == null || best.sizes()[Separator.BETWEEN] > n / 4);
    for (int seed = 1; doubtful && seed <= 2; seed++) {
      work.checkCancelled();
      best = best.orBetter(Separator.near(piece, GraphBisection.sides(piece, seed)));
    }
    return best;
  }

  private static int[] rename(int[] members, int[] names) {
    int[] renamed = new int[members.length];
    for (int i = 0; i < members.length; i++) {
      renamed[i] = names[members[i]];
    }
    return renamed;
  }
}
