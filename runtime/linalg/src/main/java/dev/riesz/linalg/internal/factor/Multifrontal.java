package dev.riesz.linalg.internal.factor;

import dev.riesz.api.Work;
import dev.riesz.linalg.internal.kernel.Pool;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.function.Consumer;

/** Assembles each front from the matrix and its children's updates, and has it eliminated. */
final class Multifrontal {
  private static final double[] NONE = {};

  private final Analysis analysis;
  private final SparseMatrix matrix;
  private final double[] values;
  private final double[][] updates;

  private Multifrontal(Analysis analysis, SparseMatrix matrix) {
    if (matrix.rows() != analysis.size() || matrix.columns() != analysis.size()) {
      throw new IllegalArgumentException("The matrix is not of the size that was analysed.");
    }
    this.analysis = analysis;
    this.matrix = matrix;
    this.values = new double[analysis.storage()];
    this.updates = new double[analysis.supernodes()][];
  }

  /** The values of a symmetric matrix's factor. */
  static double[] factor(
      Analysis analysis, SparseMatrix matrix, Consumer<Front> elimination, Work work) {
    Multifrontal run = new Multifrontal(analysis, matrix);
    Pool<Workspace> spaces = new Pool<>(() -> new Workspace(analysis));
    Schedule.run(
        analysis,
        work,
        (from, to) -> {
          Workspace space = spaces.take();
          for (int s = from; s <= to; s++) {
            work.checkCancelled();
            elimination.accept(run.assemble(s, space, work));
          }
          spaces.give(space);
        });
    return run.values;
  }

  private Front assemble(int s, Workspace space, Work work) {
    int[] rows = analysis.rows[s];
    int first = analysis.first[s];
    int width = analysis.width(s);
    int lower = analysis.offset(s);
    updates[s] = space.zeros(rows.length * rows.length);
    Front front =
        new Front(first, width, width + rows.length, values, lower, updates[s], space, work);
    for (int j = 0; j < width; j++) {
      space.place[first + j] = j;
    }
    for (int i = 0; i < rows.length; i++) {
      space.place[rows[i]] = width + i;
    }
    for (int j = 0; j < width; j++) {
      scatter(matrix, s, j, first + j, front.at(0, j), space.place);
    }
    for (int child : analysis.children[s]) {
      front.absorb(analysis.rows[child], updates[child]);
      space.recycle(updates[child]);
      updates[child] = NONE;
    }
    return front;
  }

  /** Copies the entries of the supernode's column j, from one row of the factor on. */
  private void scatter(SparseMatrix source, int s, int j, int fromRow, int base, int[] place) {
    int unknown = analysis.unknowns[analysis.first[s] + j];
    int[] rows = analysis.rows[s];
    int[] index = source.index();
    int end = analysis.first[s + 1];
    int width = analysis.width(s);
    for (int p = source.start()[unknown], stop = source.start()[unknown + 1]; p < stop; p++) {
      int row = analysis.columnOf[index[p]];
      if (row >= fromRow) {
        int below = place[row] - width;
        if (row >= end && (below < 0 || below >= rows.length || rows[below] != row)) {
          throw new IllegalArgumentException("The matrix has entries that were not analysed.");
        }
        values[base + place[row]] = source.values()[p];
      }
    }
  }
}
