package dev.riesz.linalg.internal.factor;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.linalg.internal.kernel.Pool;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.List;

/**
 * The sparse LU factor of any square matrix. The matrix is scaled by a weighted matching, and
 * factored with threshold pivoting in which a column may wait for a later front. No pivot is ever
 * replaced. Columns that vanish to rounding are left out, with as many rows, so that a solve with a
 * singular matrix sets their unknowns to zero. Solves are safe for threads.
 */
public final class Lu implements LinearOperator {
  private final Equilibration scaling;
  private final List<LuPanel> panels;

  /** The name that the panels have for each row and each column of the matrix. */
  private final int[] rowNames;

  private final int[] columnNames;
  private final Pool<double[][]> scratch;

  Lu(LuStructure structure, SparseMatrix matrix, Equilibration scaling, Work work) {
    this.scaling = scaling;
    Analysis analysis = structure.analysis();
    int n = analysis.size();
    if (matrix.rows() != n || matrix.columns() != n) {
      throw new IllegalArgumentException("The matrix is not of the size that was analysed.");
    }
    SparseMatrix transpose = scaling.applyTo(matrix).transpose();
    panels = LuFronts.factor(analysis, transpose.selectColumns(structure.rowOrder()), work);
    columnNames = analysis.columnOf;
    rowNames = new int[n];
    for (int j = 0; j < n; j++) {
      rowNames[structure.rowOrder()[j]] = columnNames[j];
    }
    scratch = new Pool<>(() -> new double[3][n]);
  }

  /** Factors a matrix of the pattern that was analysed. */
  public static Lu of(LuStructure structure, SparseMatrix matrix, Work work) {
    return new Lu(structure, matrix, new Matching(matrix, work).scaling(), work);
  }

  /** Overwrites x with A⁻¹b. The two may be one array. */
  @Override
  public void apply(double[] b, double[] x) {
    double[][] space = enter(b, rowNames, scaling.rows());
    for (LuPanel panel : panels) {
      panel.solveLower(space[0], space[2]);
    }
    for (int s = panels.size() - 1; s >= 0; s--) {
      panels.get(s).solveUpper(space[0], space[1], space[2]);
    }
    leave(space, columnNames, scaling.columns(), x);
  }

  /** Overwrites x with A⁻ᵀb. The two may be one array. */
  public void solveTransposed(double[] b, double[] x) {
    double[][] space = enter(b, columnNames, scaling.columns());
    for (LuPanel panel : panels) {
      panel.solveUpperTransposed(space[0], space[2]);
    }
    for (int s = panels.size() - 1; s >= 0; s--) {
      panels.get(s).solveLowerTransposed(space[0], space[1], space[2]);
    }
    leave(space, rowNames, scaling.rows(), x);
  }

  /** How many columns were left out, as dependent on the others. */
  public int rankDeficiency() {
    return columnNames.length - panels.stream().mapToInt(LuPanel::pivots).sum();
  }

  Equilibration scaling() {
    return scaling;
  }

  private double[][] enter(double[] b, int[] names, double[] factors) {
    double[][] space = scratch.take();
    for (int i = 0; i < names.length; i++) {
      space[0][names[i]] = b[i] * factors[i];
    }
    Arrays.fill(space[1], 0);
    return space;
  }

  private void leave(double[][] space, int[] names, double[] factors, double[] x) {
    for (int i = 0; i < names.length; i++) {
      x[i] = space[1][names[i]] * factors[i];
    }
    scratch.give(space);
  }
}
