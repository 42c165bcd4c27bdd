package dev.riesz.linalg.internal.factor;

import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * Extends G's nested dissection to [G B; Bᵀ 0], with no further search. A column of B with rows on
 * both sides of a separator joins that separator, and any other stays with its rows.
 */
final class ColumnPlacement {
  private ColumnPlacement() {}

  /** An order of the rows of B, numbered from 0, and its columns, numbered after them. */
  static int[] order(Analysis gram, SparseMatrix b) {
    int count = gram.supernodes();
    int[] firstDescendant = new int[count];
    for (int s = 0; s < count; s++) {
      firstDescendant[s] = gram.children[s].length == 0 ? s : firstDescendant[gram.children[s][0]];
    }
    int[] home = new int[b.columns()];
    Arrays.setAll(home, j -> home(gram, firstDescendant, b, j));
    int[] next = new int[count + 2];
    for (int s : home) {
      next[s + 1]++;
    }
    int[] order = new int[gram.size() + home.length];
    int at = 0;
    for (int s = 0; s <= count; s++) {
      if (s < count) {
        System.arraycopy(gram.unknowns, gram.first[s], order, at, gram.width(s));
        at += gram.width(s);
      }
      next[s] = at;
      at += next[s + 1];
    }
    for (int j = 0; j < home.length; j++) {
      order[next[home[j]]++] = gram.size() + j;
    }
    return order;
  }

  /**
   * The lowest supernode that each of a column's rows lies above or below in the elimination tree.
   * It is one past the last if the rows lie in separate trees.
   */
  private static int home(Analysis gram, int[] firstDescendant, SparseMatrix b, int column) {
    int none = gram.supernodes();
    int home = none;
    for (int p = b.start()[column]; p < b.start()[column + 1]; p++) {
      home = Math.min(home, gram.owner[gram.columnOf[b.index()[p]]]);
    }
    for (int p = b.start()[column]; p < b.start()[column + 1]; p++) {
      int s = gram.owner[gram.columnOf[b.index()[p]]];
      // In postorder, a later supernode is an ancestor exactly if its subtree begins no later.
      while (home < firstDescendant[s]) {
        home = gram.parent[home] < 0 ? none : gram.parent[home];
      }
    }
    return home;
  }
}
