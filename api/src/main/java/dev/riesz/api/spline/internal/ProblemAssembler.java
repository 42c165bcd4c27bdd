package dev.riesz.api.spline.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Load;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    NarrowData narrow = NarrowData.once(spaces, request);
    StrongValues strong = new StrongValues(spaces, forms, narrow);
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
    Load load = new Loads(spaces, forms, strong, lifting).assemble(narrow, work);
    work.progress("Assembling", groups.size() + 1L, groups.size() + 1L);
    NormChoice.Norms norms = forms.norm().on(spaces, request);
    Problem.Builder problem =
        Problem.builder(norms.cells(), new AffineSum<>(operator), load)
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
    problem.expansion(new SplineExpansion(spaces, strong));
    LoadAssembler trial = new LoadAssembler(spaces, spaces.wholeTrial());
    QuantityAssembler quantities = new QuantityAssembler(forms, trial, strong, narrow, work);
    forms
        .quantities()
        .forEach((name, terms) -> problem.quantity(name, quantities.assemble(name, terms)));
    if (load instanceof VaryingLoad varying) {
      problem.warning(varying::warning);
    }
    Optional<String> unresolved = narrow.warning();
    return problem.warning(mu -> unresolved);
  }
}
