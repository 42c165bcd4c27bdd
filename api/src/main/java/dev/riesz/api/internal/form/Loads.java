package dev.riesz.api.internal.form;

import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Load;
import java.util.List;
import java.util.function.Consumer;
import org.ejml.data.DMatrixSparseCSC;

/** Sums everything on the right-hand side, the strong boundary values included. */
final class Loads {
  private final Forms forms;
  private final StrongValues strong;
  private final List<AffineSum.Term<DMatrixSparseCSC>> lifting;
  private final Stack test;

  /** The lifting is the operator's columns for the fixed trial functions. */
  Loads(
      Stack test,
      Forms forms,
      StrongValues strong,
      List<AffineSum.Term<DMatrixSparseCSC>> lifting) {
    this.forms = forms;
    this.strong = strong;
    this.lifting = lifting;
    this.test = test;
  }

  Load assemble(NarrowData narrow, Work work) {
    List<AffineSum.Term<double[]>> terms = affinePart(narrow, work);
    if (forms.sources().isEmpty()
        && forms.varyingLoad().isEmpty()
        && forms.movingSources().isEmpty()
        && strong.isAffine()) {
      return Load.of(
          terms.isEmpty() ? AffineSum.of(Coefficient.ONE, test.zero()) : new AffineSum<>(terms));
    }
    return new VaryingLoad(narrow, (mu, rule) -> at(mu, terms, rule));
  }

  private double[] at(Parameters mu, List<AffineSum.Term<double[]>> terms, NarrowData rule) {
    double[] load = test.zero();
    for (Forms.Source source : forms.sources()) {
      double[] own =
          test.space(source.component()).integrate(source.cells(), source.f().apply(mu), rule);
      Tensors.addScaled(1, test.padded(source.component(), own), load);
    }
    for (Forms.VaryingBlocks varying : forms.varyingLoad()) {
      for (FormBlock block : varying.blocks().apply(mu)) {
        Tensors.addScaled(1, test.integrate(block, rule, Work.SERIAL), load);
      }
    }
    for (Forms.MovingSource source : forms.movingSources()) {
      Tensors.addScaled(source.rate().at(mu), test.valuesAt(source.point().apply(mu)), load);
    }
    terms.forEach(term -> Tensors.addScaled(term.theta().at(mu), term.value(), load));
    double[] values = strong.varyingPart(mu, rule);
    lifting.forEach(term -> subtractProduct(term.theta().at(mu), term.value(), values, load));
    return load;
  }

  private List<AffineSum.Term<double[]>> affinePart(NarrowData narrow, Work work) {
    Terms<Consumer<double[]>> summands = new Terms<>();
    forms
        .load()
        .forEach(
            (theta, block) ->
                summands.add(
                    theta, sum -> Tensors.addScaled(1, test.integrate(block, narrow, work), sum)));
    forms
        .pointSources()
        .forEach(
            (rate, point) ->
                summands.add(rate, sum -> Tensors.addScaled(1, test.valuesAt(point), sum)));
    for (AffineSum.Term<double[]> values : strong.terms()) {
      for (AffineSum.Term<DMatrixSparseCSC> term : lifting) {
        summands.add(
            Terms.product(term.theta(), values.theta()),
            sum -> subtractProduct(1, term.value(), values.value(), sum));
      }
    }
    return Terms.summed(summands, test::zero);
  }

  static void subtractProduct(double scale, DMatrixSparseCSC matrix, double[] x, double[] y) {
    for (int j = 0; j < matrix.numCols; j++) {
      double factor = scale * x[j];
      for (int entry = matrix.col_idx[j]; entry < matrix.col_idx[j + 1]; entry++) {
        y[matrix.nz_rows[entry]] -= factor * matrix.nz_values[entry];
      }
    }
  }
}
