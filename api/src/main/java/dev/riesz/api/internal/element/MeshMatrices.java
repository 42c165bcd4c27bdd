package dev.riesz.api.internal.element;

import dev.riesz.api.Work;
import dev.riesz.api.internal.form.Integral;
import dev.riesz.api.internal.mesh.Facets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/** Assembles matrices between two spaces of one mesh, cell by cell. It serves one thread. */
final class MeshMatrices {
  private final Numbering trial;
  private final Numbering test;
  private final CellForms forms;
  private final Work work;
  private @Nullable Pattern whole;
  private final Map<Rule, CellMatrix> locals = new HashMap<>();

  MeshMatrices(Numbering trial, Numbering test, MeshSite site, Work work) {
    this.trial = trial;
    this.test = test;
    this.work = work;
    forms = new CellForms(site);
  }

  /** The sum of some integrals, with entries only where their cells couple functions. */
  DMatrixSparseCSC assemble(List<Integral> integrals) {
    DMatrixSparseCSC matrix = pattern(integrals).zero();
    sweep(integrals, (local, cell) -> Pattern.add(local, trial.on(cell), test.on(cell), matrix));
    return matrix;
  }

  /** For each cell, the integrals' sum for one trial and one test function. */
  double[] onEachCell(List<Integral> integrals, double[] u, double[] v) {
    double[] sums = new double[trial.mesh.cells().size()];
    sweep(
        integrals,
        (local, cell) -> {
          int[] columns = trial.on(cell);
          int[] rows = test.on(cell);
          for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < rows.length && columns[j] >= 0; i++) {
              sums[cell] +=
                  rows[i] < 0 ? 0 : local[j * rows.length + i] * u[columns[j]] * v[rows[i]];
            }
          }
        });
    return sums;
  }

  /** Hands over the matrix of each cell, or of each facet, with the cell's number. */
  private void sweep(List<Integral> integrals, ObjIntConsumer<double[]> action) {
    forms.sweep(
        integrals,
        work,
        (cell, rule, coefficients, uniform) -> {
          CellMatrix local =
              locals.computeIfAbsent(
                  rule, key -> new CellMatrix(trial.element(cell), test.element(cell), key));
          action.accept(local.integrate(coefficients, uniform), cell);
        });
  }

  private Pattern pattern(List<Integral> integrals) {
    BitSet cells = new BitSet();
    for (Integral integral : integrals) {
      boolean facets = integral.part().isBoundary();
      integral.part().members().forEach(member -> cells.set(facets ? Facets.cell(member) : member));
    }
    if (cells.cardinality() < trial.mesh.cells().size()) {
      return new Pattern(trial, test, cells.stream().toArray());
    } else if (whole == null) {
      whole = new Pattern(trial, test, cells.stream().toArray());
    }
    return whole;
  }
}
