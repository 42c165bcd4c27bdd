package dev.riesz.linalg.internal.factor;

import dev.riesz.api.NumericalException;
import dev.riesz.api.Work;
import dev.riesz.linalg.internal.kernel.Pool;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The multifrontal LU factorisation: assembles each front from the matrix and from what its
 * children left over, and eliminates it. Rows and columns are named by their place in the analysis.
 */
final class LuFronts {
  /** The square of a larger size overflows the length of an array. */
  private static final int LARGEST_FRONT = 46_000;

  private final Analysis analysis;
  private final SparseMatrix matrix;
  private final SparseMatrix transpose;
  private final @Nullable PivotingFront[] waiting;

  private LuFronts(Analysis analysis, SparseMatrix matrix, SparseMatrix transpose) {
    this.analysis = analysis;
    this.matrix = matrix;
    this.transpose = transpose;
    waiting = new PivotingFront[analysis.supernodes()];
  }

  /** The panels of a matrix whose largest entries are about 1, children before parents. */
  static List<LuPanel> factor(Analysis analysis, SparseMatrix transpose, Work work) {
    LuFronts fronts = new LuFronts(analysis, transpose.transpose(), transpose);
    // The last pivot of a singular matrix collects the rounding errors of all rows.
    double negligible = Math.ulp(1.0) * (analysis.size() + 16);
    LuPanel[] panels = new LuPanel[analysis.supernodes()];
    Pool<Workspace> spaces = new Pool<>(() -> new Workspace(analysis));
    Pool<int[]> columnPlaces = new Pool<>(() -> new int[analysis.size()]);
    Schedule.run(
        analysis,
        work,
        (from, to) -> {
          Workspace space = spaces.take();
          int[] columnPlace = columnPlaces.take();
          for (int s = from; s <= to; s++) {
            PivotingFront front = fronts.assemble(s, space, columnPlace);
            panels[s] = front.eliminate(negligible, work);
            fronts.waiting[s] = analysis.parent[s] < 0 ? null : front;
          }
          columnPlaces.give(columnPlace);
          spaces.give(space);
        });
    return Arrays.stream(panels).filter(panel -> panel.pivots() > 0).toList();
  }

  private PivotingFront assemble(int s, Workspace space, int[] columnPlace) {
    PivotingFront front = emptyFront(s, space);
    int size = front.size;
    int[] rowPlace = space.place;
    for (int i = 0; i < size; i++) {
      rowPlace[front.rows[i]] = i;
      columnPlace[front.columns[i]] = i;
    }
    for (int j = 0; j < analysis.width(s); j++) {
      int unknown = analysis.unknowns[analysis.first[s] + j];
      scatter(matrix, unknown, analysis.first[s], rowPlace, front.values, j * size, 1);
      scatter(transpose, unknown, analysis.first[s + 1], columnPlace, front.values, j, size);
    }
    for (int c : analysis.children[s]) {
      PivotingFront child = Objects.requireNonNull(waiting[c]);
      int from = child.pivots();
      int[] targets = new int[child.size - from];
      Arrays.setAll(targets, i -> rowPlace[child.rows[from + i]]);
      for (int j = from; j < child.size; j++) {
        int source = j * child.size + from;
        int target = columnPlace[child.columns[j]] * size;
        for (int i = 0; i < targets.length; i++) {
          front.values[target + targets[i]] += child.values[source + i];
        }
      }
      space.recycle(child.values);
      waiting[c] = null;
    }
    return front;
  }

  /** The supernode's own rows and columns, then the delayed ones, then those of its ancestors. */
  private PivotingFront emptyFront(int s, Workspace space) {
    int size = analysis.height(s);
    for (int c : analysis.children[s]) {
      size += Objects.requireNonNull(waiting[c]).delayed();
    }
    if (size > LARGEST_FRONT) {
      throw new NumericalException(
          "A sparse factor of %s unknowns has a dense block of %s rows, more than one array can hold. Use a coarser mesh."
              .formatted(analysis.size(), size));
    }
    int[] rows = new int[size];
    int count = analysis.width(s);
    for (int j = 0; j < count; j++) {
      rows[j] = analysis.first[s] + j;
    }
    int[] above = analysis.rows[s];
    System.arraycopy(above, 0, rows, size - above.length, above.length);
    int[] columns = rows.clone();
    for (int c : analysis.children[s]) {
      PivotingFront child = Objects.requireNonNull(waiting[c]);
      System.arraycopy(child.rows, child.pivots(), rows, count, child.delayed());
      System.arraycopy(child.columns, child.pivots(), columns, count, child.delayed());
      count += child.delayed();
    }
    return new PivotingFront(rows, columns, count, space.zeros(size * size));
  }

  /** Copies one column of the source from a place on; earlier entries went to earlier fronts. */
  private void scatter(
      SparseMatrix source, int column, int from, int[] place, double[] into, int base, int step) {
    for (int p = source.start()[column]; p < source.start()[column + 1]; p++) {
      int name = analysis.columnOf[source.index()[p]];
      if (name >= from) {
        into[base + step * place[name]] = source.values()[p];
      }
    }
  }
}
