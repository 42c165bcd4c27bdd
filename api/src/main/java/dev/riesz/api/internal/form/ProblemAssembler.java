package dev.riesz.api.internal.form;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.FieldRange;
import dev.riesz.api.problem.Load;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;

/** Turns the collected forms into a problem, moving strong boundary values into the load. */
public final class ProblemAssembler {
  private final Discretisation elements;
  private final List<Component> components;
  private final Forms forms;
  private final ProblemRequest request;
  private final Work work;

  public ProblemAssembler(
      Discretisation elements, List<Component> components, Forms forms, ProblemRequest request) {
    this.elements = elements;
    this.components = components;
    this.forms = forms;
    this.request = request;
    work = request.work();
  }

  public Problem.Builder assemble() {
    List<Terms.Group<FormBlock>> groups = forms.operator().groups();
    List<Terms.Group<FormBlock>> all =
        Stream.concat(groups.stream(), forms.time().groups(request).stream()).toList();
    check(all);
    Spaces spaces = Spaces.of(elements, components, forms);
    NarrowData narrow = NarrowData.once(Component.mostDegree(components), request);
    StrongValues strong = new StrongValues(spaces, forms, narrow);
    BlockMatrices assembler = new BlockMatrices(spaces.trial(), spaces.test(), work);
    List<AffineSum.Term<DMatrixSparseCSC>> operator = new ArrayList<>();
    List<AffineSum.Term<DMatrixSparseCSC>> lifting = new ArrayList<>();
    for (Terms.Group<FormBlock> group : groups) {
      work.progress("Assembling", operator.size(), groups.size() + 1L);
      DMatrixSparseCSC whole = assembler.assemble(group.parts());
      operator.add(
          new AffineSum.Term<>(group.theta(), Coefficients.columns(whole, strong.numbering.free)));
      lifting.add(
          new AffineSum.Term<>(group.theta(), Coefficients.columns(whole, strong.numbering.fixed)));
    }
    if (spaces.isSquare()) {
      spaces
          .openConstants()
          .forEach(constant -> operator.add(anchor(constant, strong.numbering, operator)));
    }
    Load load = new Loads(spaces.test(), forms, strong, lifting).assemble(narrow, work);
    work.progress("Assembling", groups.size() + 1L, groups.size() + 1L);
    NormChoice.Norms norms = forms.norm().on(spaces, forms.time(), request);
    FormEvaluator evaluator =
        new FormEvaluator(
            spaces,
            strong,
            norms.cells().normAt(request.parameters().complete(Parameters.none())),
            measured(all));
    Problem.Builder problem =
        Problem.builder(norms.cells(), new AffineSum<>(operator), load)
            .holdsWhere(norms.suits())
            .warning(mu -> norms.warning())
            .trialPoints(spaces.trial().centres(strong.numbering.free))
            .testPoints(spaces.test().centres(IntStream.range(0, spaces.test().size()).toArray()))
            .evaluator(evaluator);
    forms.time().assemble(spaces, strong, assembler, request).ifPresent(problem::evolution);
    if (components.size() == 1 && !components.get(0).zeroMean()) {
      problem.axes(elements.axes(components.get(0), forms.fixed(0)));
    }
    if (components.stream().allMatch(component -> component.axis() < 0 && !component.zeroMean())) {
      problem.expansion(new FormExpansion(spaces.trial(), strong));
    }
    for (int c = 0; c < components.size() && components.size() > 1; c++) {
      int from = strong.numbering.unknownsBefore(spaces.trial().start(c));
      int to = strong.numbering.unknownsBefore(spaces.trial().start(c + 1));
      if (from < to) {
        problem.fieldRange(new FieldRange(components.get(c).name(), from, to, 1));
      }
    }
    QuantityAssembler quantities =
        new QuantityAssembler(forms, spaces.trial(), strong, narrow, work);
    forms
        .quantities()
        .forEach((name, terms) -> problem.quantity(name, quantities.assemble(name, terms)));
    if (load instanceof VaryingLoad varying) {
      problem.warning(varying::warning);
    }
    elements.remark(problem);
    Optional<String> unresolved = narrow.warning();
    return problem.warning(mu -> unresolved);
  }

  private void check(List<Terms.Group<FormBlock>> groups) {
    if (groups.isEmpty()) {
      throw new BadInputException("The weak form has no operator. Add at least one term to it.");
    }
    List<FormBlock> blocks = groups.stream().flatMap(group -> group.parts().stream()).toList();
    for (int c = 0; c < components.size(); c++) {
      int own = c;
      Component component = components.get(c);
      if (blocks.stream().noneMatch(block -> block.trial() == own)
          || blocks.stream().noneMatch(block -> block.test() == own)) {
        throw new BadInputException(
            "Field '%s' is missing from the operator, as u or as v. Add its terms through on(field) or block(trial, test)."
                .formatted(component.field()));
      } else if (component.zeroMean() && !forms.fixed(c).isEmpty()) {
        throw new BadInputException(
            "Field '%s' has both fixed values and a zero mean. Leave out one of them."
                .formatted(component.field()));
      }
    }
    double matrices = groups.stream().mapToDouble(this::filledShare).sum();
    components.forEach(
        component -> elements.check(component, matrices, forms.load().groups().size()));
  }

  /**
   * The components whose error is estimated. A field that is missing from its own equation, as a
   * pressure is, enforces a constraint. It has other units, and the residual says little of its
   * error.
   */
  private static IntPredicate measured(List<Terms.Group<FormBlock>> groups) {
    BitSet inOwnEquation = new BitSet();
    groups.stream()
        .flatMap(group -> group.parts().stream())
        .filter(block -> block.trial() == block.test() && !block.integral().part().isBoundary())
        .forEach(block -> inOwnEquation.set(block.trial()));
    return c -> inOwnEquation.isEmpty() || inOwnEquation.get(c);
  }

  /** How many matrices between two components, over the whole domain, a term is as large as. */
  private double filledShare(Terms.Group<FormBlock> group) {
    Map<List<Integer>, Part> cells = new HashMap<>();
    group.parts().stream()
        .filter(block -> !block.integral().part().isBoundary())
        .forEach(
            block ->
                cells.merge(
                    List.of(block.trial(), block.test()), block.integral().part(), Part::plus));
    return cells.values().stream().mapToDouble(Part::size).sum() / elements.whole(false).size();
  }

  /**
   * A square B must keep the column of an open constant's first function, so one diagonal entry
   * holds that coefficient instead. Its size changes only the constant.
   */
  private static AffineSum.Term<DMatrixSparseCSC> anchor(
      OpenConstant constant,
      Coefficients numbering,
      List<AffineSum.Term<DMatrixSparseCSC>> operator) {
    int place = Arrays.binarySearch(numbering.free, constant.start());
    double size =
        operator.stream()
            .map(AffineSum.Term::value)
            .flatMapToDouble(
                term -> Arrays.stream(term.nz_values, term.col_idx[place], term.col_idx[place + 1]))
            .map(Math::abs)
            .max()
            .orElse(1);
    DMatrixSparseCSC entry = new DMatrixSparseCSC(numbering.free.length, numbering.free.length, 1);
    entry.set(place, place, size);
    return new AffineSum.Term<>(Coefficient.ONE, entry);
  }
}
