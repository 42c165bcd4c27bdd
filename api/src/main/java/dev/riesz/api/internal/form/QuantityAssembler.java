package dev.riesz.api.internal.form;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Work;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Functional;
import dev.riesz.api.spline.LinearForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Turns a quantity's terms into affine sums, moving strong boundary values into the offsets. */
final class QuantityAssembler {
  private final Forms forms;
  private final Stack trial;
  private final StrongValues strong;
  private final NarrowData narrow;
  private final Work work;

  QuantityAssembler(Forms forms, Stack trial, StrongValues strong, NarrowData narrow, Work work) {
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
        .forEach((theta, block) -> weights.accept(theta, trial.integrate(block, narrow, work)));
    quantity.points().forEach((theta, point) -> weights.accept(theta, trial.valuesAt(point)));
    List<AffineSum.Term<Double>> offsets = new ArrayList<>();
    quantity
        .balanced()
        .forEach(
            (component, faces) -> {
              forms
                  .operator()
                  .forEach(
                      (theta, block) ->
                          block
                              .testing(component, faces)
                              .ifPresent(own -> weights.accept(theta, testedWithOne(own))));
              offsets.addAll(lessLoads(component, faces));
            });
    List<AffineSum.Term<double[]>> whole = Terms.summed(summands, trial::zero);
    return strong.restrict(quantity.isMean() ? averaged(name, whole) : whole, offsets);
  }

  private double[] testedWithOne(FormBlock block) {
    Integral integral = block.integral();
    LinearForm tested = (u, p) -> integral.form().at(u, Selection.Constant.ONE, p);
    return trial.integrate(
        FormBlock.linear(block.trial(), integral.part(), tested), NarrowData.sampledOnly(), work);
  }

  /** −ℓ(1) on some faces. The trial functions add up to 1. */
  private List<AffineSum.Term<Double>> lessLoads(int component, Part faces) {
    List<AffineSum.Term<Double>> offsets = new ArrayList<>();
    forms
        .load()
        .forEach(
            (theta, block) ->
                block
                    .testing(component, faces)
                    .ifPresent(
                        own ->
                            offsets.add(
                                new AffineSum.Term<>(
                                    theta, -sum(trial.integrate(own, narrow, work))))));
    Stack space = trial;
    NarrowData rule = narrow;
    for (Forms.VaryingBlocks varying : forms.varyingLoad()) {
      if (varying.part().isBoundary() && !varying.part().within(faces).isEmpty()) {
        Coefficient total =
            mu ->
                varying.blocks().apply(mu).stream()
                    .flatMap(block -> block.testing(component, faces).stream())
                    .mapToDouble(own -> sum(space.integrate(own, rule.forOneSolve(), Work.SERIAL)))
                    .sum();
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
