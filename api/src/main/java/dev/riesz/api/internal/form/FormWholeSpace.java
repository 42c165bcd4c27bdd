package dev.riesz.api.internal.form;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.WholeSpace;
import java.util.List;
import java.util.function.Function;

/** The whole trial space of a weak form whose strong values are affine. */
record FormWholeSpace(
    StrongValues strong, LinearOperator mass, Function<double[], List<NamedField>> toFields)
    implements WholeSpace {
  @Override
  public double[] embed(double[] unknowns) {
    return strong.join(unknowns, new double[strong.numbering.fixed.length]);
  }

  @Override
  public AffineSum<double[]> fixed() {
    double[] zero = new double[strong.numbering.free.length];
    return new AffineSum<>(
        strong.terms().stream()
            .map(term -> new AffineSum.Term<>(term.theta(), strong.join(zero, term.value())))
            .toList());
  }

  @Override
  public List<NamedField> fields(double[] whole) {
    return toFields.apply(whole);
  }
}
