package dev.riesz.api.spline.internal;

import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Load;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ejml.data.DMatrixSparseCSC;

/** Sums everything on the right-hand side, the strong boundary values included. */
final class Loads {
  private final Forms forms;
  private final StrongValues strong;
  private final List<AffineSum.Term<DMatrixSparseCSC>> lifting;
  private final LoadAssembler assembler;

  /** The lifting is the operator's columns for the fixed trial functions. */
  Loads(
      Spaces spaces,
      Forms forms,
      StrongValues strong,
      List<AffineSum.Term<DMatrixSparseCSC>> lifting) {
    this.forms = forms;
    this.strong = strong;
    this.lifting = lifting;
    assembler = new LoadAssembler(spaces, spaces.test());
  }

  Load assemble(NarrowData narrow, Work work) {
    List<AffineSum.Term<double[]>> terms = affinePart(narrow, work);
    if (forms.sources().isEmpty()
        && forms.varyingLoad().isEmpty()
        && forms.movingSources().isEmpty()
        && strong.isAffine()) {
      return Load.of(
          terms.isEmpty()
              ? AffineSum.of(Coefficient.ONE, assembler.zero())
              : new AffineSum<>(terms));
    }
    return new VaryingLoad(narrow, (mu, rule) -> at(mu, terms, rule));
  }

  private double[] at(Parameters mu, List<AffineSum.Term<double[]>> terms, NarrowData rule) {
    double[] load = assembler.zero();
    for (Function<Parameters, Field> source : forms.sources()) {
      Tensors.addScaled(1, assembler.assemble(source.apply(mu), rule), load);
    }
    for (Forms.VaryingIntegral part : forms.varyingLoad()) {
      Tensors.addScaled(1, assembler.assemble(part.at(mu), rule, Work.SERIAL), load);
    }
    for (Forms.MovingSource source : forms.movingSources()) {
      Tensors.addScaled(
          source.rate().at(mu), assembler.valuesAt(source.position().apply(mu)), load);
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
            (theta, integral) ->
                summands.add(
                    theta,
                    sum -> Tensors.addScaled(1, assembler.assemble(integral, narrow, work), sum)));
    forms
        .pointSources()
        .forEach(
            (rate, position) ->
                summands.add(rate, sum -> Tensors.addScaled(1, assembler.valuesAt(position), sum)));
    for (AffineSum.Term<double[]> values : strong.terms()) {
      for (AffineSum.Term<DMatrixSparseCSC> term : lifting) {
        summands.add(
            Terms.product(term.theta(), values.theta()),
            sum -> subtractProduct(1, term.value(), values.value(), sum));
      }
    }
    return Terms.summed(summands, assembler::zero);
  }

  private static void subtractProduct(
      double scale, DMatrixSparseCSC matrix, double[] x, double[] y) {
    for (int j = 0; j < matrix.numCols; j++) {
      double factor = scale * x[j];
      for (int entry = matrix.col_idx[j]; entry < matrix.col_idx[j + 1]; entry++) {
        y[matrix.nz_rows[entry]] -= factor * matrix.nz_values[entry];
      }
    }
  }
}
