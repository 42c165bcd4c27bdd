package dev.riesz.api.internal.element;

import dev.riesz.api.Work;
import dev.riesz.api.internal.form.Integral;
import dev.riesz.api.internal.mesh.Facets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/** Assembles matrices between two spaces of one mesh, cell by cell. It serves one thread. */
final class MeshMatrices {
  private final Numbering trial;
  private final Numbering test;
  private final CellForms forms;
  private final Work work;
  private @Nullable Pattern whole;
  private double[][] local = new double[1][0];

  MeshMatrices(Numbering trial, Numbering test, MeshSite site, Work work) {
    this.trial = trial;
    this.test = test;
    this.work = work;
    forms = new CellForms(site);
  }

  /** The sum of some integrals, with entries only where their cells couple functions. */
  DMatrixSparseCSC assemble(List<Integral> integrals) {
    DMatrixSparseCSC matrix = pattern(integrals).zero();
    forms.sweep(
        integrals,
        work,
        (cell, rule, coefficients) -> {
          integrate(trial.element(cell).table(rule), test.element(cell).table(rule), coefficients);
          Pattern.add(local, trial.on(cell), test.on(cell), matrix);
        });
    return matrix;
  }

  /** For each cell, the integrals' sum for one trial and one test function. */
  double[] onEachCell(List<Integral> integrals, double[] u, double[] v) {
    double[] sums = new double[trial.mesh.cells().size()];
    double[] ofV = new double[trial.mesh.dimension() + 1];
    forms.sweep(
        integrals,
        work,
        (cell, rule, coefficients) -> {
          double[][][] trialTable = trial.element(cell).table(rule);
          double[][][] testTable = test.element(cell).table(rule);
          for (int q = 0; q < coefficients.length; q++) {
            for (int b = 0; b < ofV.length; b++) {
              ofV[b] = CellField.combine(test.on(cell), testTable[q][b], v);
            }
            for (int a = 0; a < ofV.length; a++) {
              double ofU = CellField.combine(trial.on(cell), trialTable[q][a], u);
              for (int b = 0; b < ofV.length; b++) {
                sums[cell] += coefficients[q][a][b] * ofU * ofV[b];
              }
            }
          }
        });
    return sums;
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

  private void integrate(double[][][] u, double[][][] v, double[][][] coefficients) {
    int columns = u[0][0].length;
    int rows = v[0][0].length;
    if (local.length != columns || local[0].length != rows) {
      local = new double[columns][rows];
    }
    double[] factors = new double[4];
    for (int j = 0; j < columns; j++) {
      Arrays.fill(local[j], 0);
      for (int q = 0; q < coefficients.length; q++) {
        double[][] c = coefficients[q];
        for (int b = 0; b < c.length; b++) {
          double factor = 0;
          for (int a = 0; a < c.length; a++) {
            factor += c[a][b] * u[q][a][j];
          }
          factors[b] = factor;
        }
        addCombination(factors, v[q], local[j]);
      }
    }
  }

  /** One pass for all components, which the compiler vectorises. In 2D the last factor is zero. */
  static void addCombination(double[] factors, double[][] table, double[] sum) {
    double f0 = factors[0];
    double f1 = factors[1];
    double f2 = factors[2];
    double f3 = factors.length > 3 ? factors[3] : 0;
    double[] t0 = table[0];
    double[] t1 = table[1];
    double[] t2 = table[2];
    double[] t3 = table[table.length - 1];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += f0 * t0[i] + f1 * t1[i] + f2 * t2[i] + f3 * t3[i];
    }
  }
}
