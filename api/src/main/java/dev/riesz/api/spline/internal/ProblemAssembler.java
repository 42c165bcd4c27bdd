package dev.riesz.api.spline.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Load;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ejml.data.DMatrixSparseCSC;

/** Turns the collected forms into a problem, moving strong boundary values into the load. */
public final class ProblemAssembler {
  private final Spaces spaces;
  private final Forms forms;
  private final ProblemRequest request;
  private final Work work;

  public ProblemAssembler(Spaces spaces, Forms forms, ProblemRequest request) {
    this.spaces = spaces;
    this.forms = forms;
    this.request = request;
    work = request.work();
  }

  public Problem.Builder assemble() {
    List<Terms.Group<Integral>> groups = forms.operator().groups();
    if (groups.isEmpty()) {
      throw new BadInputException("The weak form has no operator. Add at least one term to it.");
    }
    SpaceChecks.checkSize(
        spaces.elements(),
        spaces.trial().get(0).smoothness(),
        spaces.test().get(0).smoothness(),
        (int) groups.stream().filter(group -> MatrixAssembler.coversBox(group.parts())).count(),
        forms.load().groups().size());
    StrongValues strong = new StrongValues(spaces, forms);
    MatrixAssembler assembler = new MatrixAssembler(spaces, spaces.wholeTrial(), work);
    List<AffineSum.Term<DMatrixSparseCSC>> operator = new ArrayList<>();
    List<AffineSum.Term<DMatrixSparseCSC>> lifting = new ArrayList<>();
    for (Terms.Group<Integral> group : groups) {
      work.progress("Assembling", operator.size(), groups.size() + 1L);
      DMatrixSparseCSC whole = assembler.assemble(group.parts());
      operator.add(
          new AffineSum.Term<>(group.theta(), Numbering.columns(whole, strong.numbering.free)));
      lifting.add(
          new AffineSum.Term<>(group.theta(), Numbering.columns(whole, strong.numbering.fixed)));
    }
    Load load = load(strong, lifting);
    work.progress("Assembling", groups.size() + 1L, groups.size() + 1L);
    NormChoice.Norms norms = forms.norm().on(spaces, request);
    return Problem.builder(norms.cells(), new AffineSum<>(operator), load)
        .holdsWhere(norms.suits())
        .warning(mu -> norms.warning())
        .trialPoints(Spaces.centres(spaces.trial()))
        .testPoints(Spaces.centres(spaces.test()))
        .axes(TensorAxes.of(spaces))
        .evaluator(
            new SplineEvaluator(
                spaces,
                strong,
                norms.cells().normAt(request.parameters().complete(Parameters.none()))));
  }

  private Load load(StrongValues strong, List<AffineSum.Term<DMatrixSparseCSC>> lifting) {
    LoadAssembler assembler = new LoadAssembler(spaces);
    List<AffineSum.Term<double[]>> terms = affineLoad(assembler, strong, lifting);
    List<Function<Parameters, Field>> sources = List.copyOf(forms.sources());
    List<Function<Parameters, Integral>> varying = List.copyOf(forms.varyingLoad());
    if (sources.isEmpty() && varying.isEmpty() && strong.isAffine()) {
      return Load.of(
          terms.isEmpty()
              ? AffineSum.of(Coefficient.ONE, assembler.zero())
              : new AffineSum<>(terms));
    }
    return mu -> {
      double[] load =
          sources.isEmpty() ? assembler.zero() : assembler.assemble(sources.get(0).apply(mu));
      for (int k = 1; k < sources.size(); k++) {
        Tensors.addScaled(1, assembler.assemble(sources.get(k).apply(mu)), load);
      }
      varying.forEach(
          part -> Tensors.addScaled(1, assembler.assemble(part.apply(mu), Work.SERIAL), load));
      terms.forEach(term -> Tensors.addScaled(term.theta().at(mu), term.value(), load));
      double[] values = strong.varyingPart(mu);
      lifting.forEach(term -> subtractProduct(term.theta().at(mu), term.value(), values, load));
      return load;
    };
  }

  private List<AffineSum.Term<double[]>> affineLoad(
      LoadAssembler assembler,
      StrongValues strong,
      List<AffineSum.Term<DMatrixSparseCSC>> lifting) {
    Terms<Consumer<double[]>> summands = new Terms<>();
    for (Terms.Group<Integral> group : forms.load().groups()) {
      for (Integral integral : group.parts()) {
        summands.add(
            group.theta(), sum -> Tensors.addScaled(1, assembler.assemble(integral, work), sum));
      }
    }
    for (AffineSum.Term<double[]> values : strong.terms()) {
      for (AffineSum.Term<DMatrixSparseCSC> term : lifting) {
        summands.add(
            Terms.product(term.theta(), values.theta()),
            sum -> subtractProduct(1, term.value(), values.value(), sum));
      }
    }
    List<AffineSum.Term<double[]>> terms = new ArrayList<>();
    for (Terms.Group<Consumer<double[]>> group : summands.groups()) {
      double[] sum = assembler.zero();
      group.parts().forEach(summand -> summand.accept(sum));
      if (Arrays.stream(sum).anyMatch(entry -> entry != 0)) {
        terms.add(new AffineSum.Term<>(group.theta(), sum));
      }
    }
    return terms;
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
