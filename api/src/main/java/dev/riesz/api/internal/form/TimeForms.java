package dev.riesz.api.internal.form;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Evolution;
import dev.riesz.api.problem.Load;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.problem.TimeSteps;
import dev.riesz.api.spline.Flow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ejml.data.DMatrixSparseCSC;

/** The mass form and the initial state of a weak form. A steady request leaves them out. */
public final class TimeForms {
  private final Terms<FormBlock> mass = new Terms<>();
  private final List<Forms.Source> initial = new ArrayList<>();

  public void addMass(Coefficient theta, List<FormBlock> blocks) {
    blocks.forEach(block -> mass.add(theta, block));
  }

  public void addInitial(Forms.Source values) {
    initial.add(values);
  }

  /** The terms of the mass that a request needs. */
  List<Terms.Group<FormBlock>> groups(ProblemRequest request) {
    return steps(request).isPresent() ? mass.groups() : List.of();
  }

  /** A component's flow in a stage, where its mass acts as a reaction. */
  Function<Parameters, FlowCoefficients> inStage(
      int component, Function<Parameters, FlowCoefficients> flow, ProblemRequest request) {
    Optional<TimeSteps> steps = steps(request);
    if (steps.isEmpty()) {
      return flow;
    }
    double rate = steps.get().rate();
    return mu -> {
      FlowCoefficients steady = flow.apply(mu);
      Flow.Profile reaction = steady.reaction();
      for (Terms.Group<FormBlock> group : mass.groups()) {
        double factor = rate * group.theta().at(mu);
        for (FormBlock block : group.parts()) {
          if (block.trial() == component && block.test() == component) {
            reaction = plus(reaction, factor, block.integral());
          }
        }
      }
      return steady.withReaction(reaction);
    };
  }

  Optional<Evolution> assemble(
      Spaces spaces, StrongValues strong, BlockMatrices assembler, ProblemRequest request) {
    Optional<TimeSteps> steps = steps(request);
    if (steps.isEmpty()) {
      return Optional.empty();
    }
    mass.forEach((theta, block) -> requireLevel(spaces.components().get(block.trial())));
    initial.forEach(values -> requireLevel(spaces.components().get(values.component())));
    AffineSum<DMatrixSparseCSC> free = AffineSum.empty();
    List<AffineSum.Term<DMatrixSparseCSC>> lifting = new ArrayList<>();
    for (Terms.Group<FormBlock> group : mass.groups()) {
      DMatrixSparseCSC whole = assembler.assemble(group.parts());
      free = free.plus(group.theta(), Coefficients.columns(whole, strong.numbering.free));
      lifting.add(
          new AffineSum.Term<>(group.theta(), Coefficients.columns(whole, strong.numbering.fixed)));
    }
    Load fixedPart =
        mu -> {
          double[] sum = spaces.test().zero();
          double[] values = strong.fixedValues(mu);
          lifting.forEach(
              term -> Loads.subtractProduct(-term.theta().at(mu), term.value(), values, sum));
          return sum;
        };
    InitialState state = new InitialState(spaces, strong, List.copyOf(initial), request);
    return Optional.of(
        new Evolution(
            steps.get(),
            free,
            Optional.of(fixedPart).filter(unused -> strong.numbering.fixed.length > 0),
            state,
            state::error));
  }

  private Optional<TimeSteps> steps(ProblemRequest request) {
    return mass.groups().isEmpty() ? Optional.empty() : request.time();
  }

  private static Flow.Profile plus(Flow.Profile reaction, double factor, Integral mass) {
    return p ->
        reaction.at(p)
            + (mass.part().isBoundary() || !mass.part().contains(p)
                ? 0
                : factor * mass.form().at(Selection.Constant.ONE, Selection.Constant.ONE, p));
  }

  private static void requireLevel(Component component) {
    if (component.zeroMean()) {
      throw new BadInputException(
          "Field '%s' has a mass or an initial state, which sets its level. Leave out withZeroMean()."
              .formatted(component.field()));
    }
  }
}
