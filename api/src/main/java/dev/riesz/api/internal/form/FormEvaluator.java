package dev.riesz.api.internal.form;

import dev.riesz.api.BadInputException;
import dev.riesz.api.LinearOperator;
import dev.riesz.api.Parameters;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Refinement;
import dev.riesz.api.problem.TestNorm;
import dev.riesz.api.problem.WholeSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Fields, errors, local norms and refinements of one weak form's solutions. */
final class FormEvaluator implements Evaluator {
  private final Discretisation elements;
  private final List<Component> components;
  private final Stack trial;
  private final StrongValues strong;
  private final TestNorm norm;
  private final LinearOperator mass;

  /** Only the measured components count in the L² norm. */
  FormEvaluator(Spaces spaces, StrongValues strong, TestNorm norm, IntPredicate measured) {
    this.strong = strong;
    this.norm = norm;
    elements = spaces.elements();
    components = spaces.components();
    trial = spaces.trial();
    mass = trial.mass(measured);
  }

  @Override
  public double[][] breakpoints() {
    Domain domain = domain();
    return elements
        .breakpoints()
        .orElseGet(
            () ->
                IntStream.range(0, domain.dimension())
                    .mapToObj(d -> new double[] {domain.lower(d), domain.upper(d)})
                    .toArray(double[][]::new));
  }

  @Override
  public Domain domain() {
    return elements.domain();
  }

  @Override
  public Field field(Parameters mu, double[] coefficients) {
    return trial.space(0).field(trial.slice(0, strong.whole(mu, coefficients)));
  }

  @Override
  public List<NamedField> fields(Parameters mu, double[] coefficients) {
    return fieldsOf(strong.whole(mu, coefficients));
  }

  @Override
  public Optional<WholeSpace> wholeSpace() {
    return strong.isAffine()
        ? Optional.of(new FormWholeSpace(strong, mass, this::fieldsOf))
        : Optional.empty();
  }

  private List<NamedField> fieldsOf(double[] whole) {
    return components.stream()
        .map(Component::field)
        .distinct()
        .map(
            name ->
                new NamedField(
                    name,
                    Selection.of(components, name)
                        .components()
                        .mapToObj(c -> trial.space(c).field(trial.slice(c, whole)))
                        .toList()))
        .toList();
  }

  @Override
  public double relativeErrorL2(Parameters mu, double[] coefficients, Field exact) {
    return error(0, strong.whole(mu, coefficients), exact).relative();
  }

  @Override
  public double relativeErrorL2(Parameters mu, double[] coefficients, NamedField exact) {
    int[] own = Selection.of(components, exact.name()).components().toArray();
    if (own.length != exact.components().size()) {
      throw new BadInputException(
          "The exact field '%s' has %s components, and the problem's field of that name has %s. Give one for each of %s."
              .formatted(
                  exact.name(),
                  exact.components().size(),
                  own.length,
                  components.stream().map(Component::name).toList()));
    }
    double[] whole = strong.whole(mu, coefficients);
    Squares sum = Squares.ZERO;
    for (int k = 0; k < own.length; k++) {
      sum = sum.plus(error(own[k], whole, exact.components().get(k)));
    }
    return sum.relative();
  }

  /** A field that is determined up to a constant is compared with the exact one less its mean. */
  private Squares error(int component, double[] whole, Field exact) {
    Space space = trial.space(component);
    double[] own = trial.slice(component, whole);
    if (!components.get(component).zeroMean()) {
      return space.error(own, exact);
    }
    double mean = integral(space, exact) / integral(space, point -> 1);
    return space.error(own, point -> exact.at(point) - mean);
  }

  private double integral(Space space, Field f) {
    return Arrays.stream(space.integrate(elements.whole(false), f, NarrowData.sampledOnly())).sum();
  }

  @Override
  public double normL2(Parameters mu, double[] coefficients) {
    double[] whole = strong.whole(mu, coefficients);
    double largest = 0;
    for (double value : whole) {
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    // In units of the largest coefficient, so that no square overflows or vanishes.
    double unit = Math.scalb(1.0, Math.getExponent(largest));
    for (int i = 0; i < whole.length; i++) {
      whole[i] /= unit;
    }
    double[] weighted = new double[whole.length];
    mass.apply(whole, weighted);
    return unit * Math.sqrt(Tensors.dot(whole, weighted));
  }

  @Override
  public int degree() {
    return components.stream()
        .mapToInt(component -> component.trial().degree())
        .max()
        .orElseThrow();
  }

  @Override
  public Optional<double[]> elementNorms(double[] testCoefficients) {
    return norm.elementNorms(testCoefficients);
  }

  @Override
  public Optional<Refinement> refine(double[] elementErrors, int maxUnknowns) {
    if (elementErrors.length != domain().elementCount()) {
      throw new BadInputException(
          "There are %s errors for %s. Give one for each element."
              .formatted(elementErrors.length, domain()));
    }
    double largest = Arrays.stream(elementErrors).max().orElseThrow();
    double[] squares =
        Arrays.stream(elementErrors)
            .map(error -> largest > 0 ? Math.pow(error / largest, 2) : 0)
            .toArray();
    // Refinement frees no fixed coefficient, so at least as many stay fixed.
    long limit = (long) maxUnknowns + strong.numbering.fixed.length;
    return elements
        .refiner(squares)
        .within(components.stream().map(Component::trial).toList(), trial.size(), limit);
  }
}
