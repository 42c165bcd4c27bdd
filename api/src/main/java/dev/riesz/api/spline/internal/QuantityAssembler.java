package dev.riesz.api.spline.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Work;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Functional;
import dev.riesz.api.spline.Shape;
import dev.riesz.api.spline.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Turns a quantity's terms into affine sums, moving strong boundary values into the offsets. */
final class QuantityAssembler {
  /** The test function v = 1. */
  private static final Shape ONE =
      new Shape() {
        @Override
        public double value() {
          return 1;
        }

        @Override
        public double derivative(int axis) {
          return 0;
        }

        @Override
        public double normalDerivative() {
          return 0;
        }
      };

  private final Forms forms;
  private final LoadAssembler trial;
  private final StrongValues strong;
  private final NarrowData narrow;
  private final Work work;

  /** The assembler integrates against the whole trial basis. */
  QuantityAssembler(
      Forms forms, LoadAssembler trial, StrongValues strong, NarrowData narrow, Work work) {
    this.forms = forms;
    this.trial = trial;
    this.strong = strong;
    this.narrow = narrow;
    this.work = work;
  }

  Functional assemble(String name, QuantityTerms quantity) {
    Terms<Consumer<double[]>> summands = new Terms<>();
    BiConsumer<Coefficient, double[]> weights =
        (theta, vector) -> summands.add(theta, sum -> Tensors.addScaled(1, vector, sum));
    quantity
        .integrals()
        .forEach(
            (theta, integral) -> weights.accept(theta, trial.assemble(integral, narrow, work)));
    quantity.points().forEach((theta, position) -> weights.accept(theta, trial.valuesAt(position)));
    Set<Side> sides = quantity.balanced();
    forms
        .operator()
        .forEach(
            (theta, integral) -> {
              if (integral.isOn(sides)) {
                Integral tested =
                    Integral.linear(integral.side(), (u, p) -> integral.form().at(u, ONE, p));
                weights.accept(theta, trial.sample(tested, work));
              }
            });
    List<AffineSum.Term<double[]>> whole = Terms.summed(summands, trial::zero);
    return strong.restrict(quantity.isMean() ? averaged(name, whole) : whole, lessLoads(sides));
  }

  /** −ℓ(1) on some sides. The trial functions add up to 1. */
  private List<AffineSum.Term<Double>> lessLoads(Set<Side> sides) {
    List<AffineSum.Term<Double>> offsets = new ArrayList<>();
    forms
        .load()
        .forEach(
            (theta, integral) -> {
              if (integral.isOn(sides)) {
                double total = sum(trial.assemble(integral, narrow, work));
                offsets.add(new AffineSum.Term<>(theta, -total));
              }
            });
    LoadAssembler assembler = trial;
    NarrowData rule = narrow;
    for (Forms.VaryingIntegral part : forms.varyingLoad()) {
      if (sides.contains(part.side())) {
        Coefficient total =
            mu -> sum(assembler.assemble(part.at(mu), rule.forOneSolve(), Work.SERIAL));
        offsets.add(new AffineSum.Term<>(total, -1.0));
      }
    }
    return offsets;
  }

  private static List<AffineSum.Term<double[]>> averaged(
      String name, List<AffineSum.Term<double[]>> terms) {
    if (terms.isEmpty()) {
      throw new BadInputException(
          "Quantity '%s' is a mean over nothing. Check its regions.".formatted(name));
    }
    Coefficient reciprocal =
        Terms.reciprocalOfSum(
            terms.stream().map(t -> new AffineSum.Term<>(t.theta(), sum(t.value()))).toList());
    return terms.stream()
        .map(term -> new AffineSum.Term<>(Terms.product(term.theta(), reciprocal), term.value()))
        .toList();
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }
}
