package dev.riesz.api.internal.form;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Functional;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The way from the unknowns to all coefficients of the trial space. Any thread may call it. */
final class StrongValues {
  final Coefficients numbering;
  private final Discretisation elements;
  private final Stack trial;
  private final NarrowData narrow;
  private final List<OpenConstant> constants;
  private final List<Function<Parameters, Forms.FaceValues>> varying;

  /** How many fixed faces share each coefficient. */
  private final int[] sharers;

  private final List<AffineSum.Term<double[]>> terms = new ArrayList<>();

  StrongValues(Spaces spaces, Forms forms, NarrowData narrow) {
    this.narrow = narrow;
    elements = spaces.elements();
    trial = spaces.trial();
    constants = spaces.openConstants();
    varying = List.copyOf(forms.varyingValues());
    int[] onFaces =
        IntStream.range(0, trial.components())
            .flatMap(c -> forms.fixed(c).members().flatMap(face -> functionsOn(c, face)))
            .toArray();
    BitSet isFixed = new BitSet();
    Arrays.stream(onFaces).forEach(isFixed::set);
    if (!spaces.isSquare()) {
      constants.forEach(constant -> isFixed.set(constant.start()));
    }
    numbering = new Coefficients(trial.size(), isFixed);
    sharers = new int[numbering.fixed.length];
    Arrays.stream(onFaces).forEach(function -> sharers[placeOf(function)]++);
    for (Terms.Group<Forms.FaceValues> group : forms.affineValues().groups()) {
      double[] values = new double[sharers.length];
      group.parts().forEach(data -> add(data, narrow, values));
      terms.add(new AffineSum.Term<>(group.theta(), values));
    }
  }

  /** The part of the fixed coefficients that is affine in μ. */
  List<AffineSum.Term<double[]>> terms() {
    return terms;
  }

  boolean isAffine() {
    return varying.isEmpty();
  }

  double[] varyingPart(Parameters mu, NarrowData rule) {
    double[] values = new double[sharers.length];
    varying.forEach(data -> add(data.apply(mu), rule, values));
    return values;
  }

  double[] fixedValues(Parameters mu) {
    double[] values = varyingPart(mu, narrow.forOneSolve());
    terms.forEach(term -> Tensors.addScaled(term.theta().at(mu), term.value(), values));
    return values;
  }

  /** All coefficients of the whole space, for these unknowns. */
  double[] whole(Parameters mu, double[] unknowns) {
    return join(unknowns, fixedValues(mu));
  }

  double[] join(double[] unknowns, double[] fixedValues) {
    double[] whole = numbering.join(unknowns, fixedValues);
    constants.forEach(constant -> constant.subtractMean(whole));
    return whole;
  }

  /** A functional of the whole trial space as one of the unknowns, with these further offsets. */
  Functional restrict(List<AffineSum.Term<double[]>> whole, List<AffineSum.Term<Double>> given) {
    List<AffineSum.Term<double[]>> weights = new ArrayList<>();
    List<AffineSum.Term<Double>> offsets = new ArrayList<>(given);
    for (AffineSum.Term<double[]> term : whole) {
      double[] all = term.value().clone();
      constants.forEach(constant -> constant.ignoreMean(all));
      weights.add(new AffineSum.Term<>(term.theta(), Tensors.select(all, numbering.free)));
      double[] onFixed = Tensors.select(all, numbering.fixed);
      for (AffineSum.Term<double[]> values : terms) {
        Coefficient theta = Terms.product(term.theta(), values.theta());
        offsets.add(new AffineSum.Term<>(theta, Tensors.dot(onFixed, values.value())));
      }
      if (!isAffine()) {
        Coefficient share = mu -> Tensors.dot(onFixed, varyingPart(mu, narrow.forOneSolve()));
        offsets.add(new AffineSum.Term<>(Terms.product(term.theta(), share), 1.0));
      }
    }
    offsets.removeIf(term -> term.value() == 0);
    return new Functional(new AffineSum<>(weights), new AffineSum<>(offsets));
  }

  private void add(Forms.FaceValues data, NarrowData rule, double[] values) {
    for (int face : data.faces().members().toArray()) {
      double[] coefficients = trial.space(data.component()).trace(face, data.values(), rule);
      int[] places = functionsOn(data.component(), face).map(this::placeOf).toArray();
      for (int k = 0; k < places.length; k++) {
        if (!Double.isFinite(coefficients[k])) {
          throw new BadInputException(
              "The boundary value on %s is not finite. Keep it finite on the whole side, corners included."
                  .formatted(elements.describe(face)));
        }
        values[places[k]] += coefficients[k] / sharers[places[k]];
      }
    }
  }

  private IntStream functionsOn(int component, int face) {
    return Arrays.stream(trial.space(component).functionsOn(face))
        .map(i -> trial.start(component) + i);
  }

  private int placeOf(int function) {
    return Arrays.binarySearch(numbering.fixed, function);
  }
}
