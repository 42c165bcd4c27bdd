package dev.riesz.linalg.internal.factor;

/**
 * Groups of columns that are stored as one dense panel, children before parents.
 *
 * @param unknowns the matrix's unknown at each column of the factor
 * @param first each group's first column, and the end of the last
 * @param parent each group's parent, or -1
 * @param below each group's number of rows below its own columns
 */
record Supernodes(int[] unknowns, int[] first, int[] parent, int[] below) {
  static Supernodes of(EliminationTree tree, int[] order) {
    int n = order.length;
    int[] top = amalgamate(tree);
    int[] group = new int[n];
    int count = 0;
    for (int column = 0; column < n; column++) {
      group[column] = top[column] == column ? count++ : -1;
    }
    int[] above = new int[count];
    for (int column = 0; column < n; column++) {
      if (top[column] == column) {
        int next = tree.parent()[column];
        above[group[column]] = next < 0 ? -1 : group[top[next]];
      }
    }
    int[] rank = EliminationTree.inverse(EliminationTree.postorder(above));
    int[] first = new int[count + 1];
    int[] parent = new int[count];
    int[] below = new int[count];
    for (int column = 0; column < n; column++) {
      int own = group[top[column]];
      first[rank[own] + 1]++;
      parent[rank[own]] = above[own] < 0 ? -1 : rank[above[own]];
      below[rank[own]] = tree.below()[top[column]];
    }
    for (int s = 0; s < count; s++) {
      first[s + 1] += first[s];
    }
    int[] next = first.clone();
    int[] unknowns = new int[n];
    for (int column = 0; column < n; column++) {
      unknowns[next[rank[group[top[column]]]]++] = order[column];
    }
    return new Supernodes(unknowns, first, parent, below);
  }

  /**
   * For each column, the last column of its supernode. Columns with the same structure are joined
   * first; then a child is merged into its parent if that stores few extra zeros.
   */
  private static int[] amalgamate(EliminationTree tree) {
    int[] parent = tree.parent();
    int[] below = tree.below();
    int n = parent.length;
    int[] top = new int[n];
    int[] joinedChild = EliminationTree.filled(n);
    for (int column = 0; column < n; column++) {
      if (parent[column] >= 0 && below[column] == below[parent[column]] + 1) {
        joinedChild[parent[column]] = column;
      }
    }
    int[] width = new int[n];
    for (int column = n - 1; column >= 0; column--) {
      top[column] =
          parent[column] >= 0 && joinedChild[parent[column]] == column
              ? top[parent[column]]
              : column;
      width[top[column]]++;
    }
    long[] zeros = new long[n];
    for (int column = 0; column < n; column++) {
      if (top[column] == column && parent[column] >= 0) {
        int host = top[parent[column]];
        long merged = (long) width[column] + width[host];
        long added = (long) width[column] * (width[host] + below[host] - below[column]);
        long padding = zeros[column] + zeros[host] + added;
        if (padding <= allowedZeros(merged, merged * (merged + 1) / 2 + merged * below[host])) {
          top[column] = host;
          width[host] += width[column];
          zeros[host] = padding;
        }
      }
    }
    for (int column = n - 1; column >= 0; column--) {
      top[column] = top[top[column]];
    }
    return top;
  }

  /** A narrow panel costs more in overhead than in arithmetic, so it may hold more zeros. */
  private static double allowedZeros(long width, long entries) {
    return entries * (width <= 8 ? 0.5 : width <= 16 ? 0.3 : width <= 48 ? 0.1 : 0.02);
  }
}
