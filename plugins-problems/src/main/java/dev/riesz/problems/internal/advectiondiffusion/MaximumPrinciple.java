package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Range;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.affine.Extremes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The range in which the true solution must lie. With a reaction that is nowhere negative, it lies
 * between its boundary values and the value to which the reaction pulls it. Whatever adds to u
 * lifts the upper limit, and whatever takes from it the lower.
 */
final class MaximumPrinciple {
  private final Extremes reaction;
  private final Extremes source;
  private final Extremes equilibrium;
  private final List<Extremes> values = new ArrayList<>();
  private final List<Extremes> supplies = new ArrayList<>();

  MaximumPrinciple(
      Equation equation, List<BoundaryEntry> entries, List<PointSource> points, WeakForm form) {
    double[][] box = new double[form.dimension()][];
    Arrays.setAll(box, form::breakpoints);
    reaction = new Extremes(equation.reaction(), box);
    source = new Extremes(equation.source(), box);
    equilibrium = new Extremes(Algebra.over(equation.source(), equation.reaction()), box);
    points.forEach(point -> supplies.add(new Extremes(point.rate(), box)));
    for (BoundaryEntry entry : entries) {
      for (Side side : entry.sides()) {
        double[][] face = box.clone();
        face[side.axis()] = form.quadraturePoints(side)[side.axis()];
        (entry.isValue() ? values : supplies).add(new Extremes(entry.data(), face));
      }
    }
  }

  Range at(Parameters mu) {
    Range c = reaction.at(mu);
    if (c.min() < 0) {
      return Range.ALL;
    }
    List<Range> levels = new ArrayList<>(values.stream().map(value -> value.at(mu)).toList());
    List<Range> added = new ArrayList<>(supplies.stream().map(supply -> supply.at(mu)).toList());
    if (c.min() > 0) {
      levels.add(equilibrium.at(mu));
    } else {
      added.add(source.at(mu));
      if (c.max() > 0) {
        levels.add(Range.of(0));
      }
    }
    Range level = levels.stream().reduce(Range::join).orElse(Range.ALL);
    Range supply = added.stream().reduce(Range.of(0), Range::join);
    return new Range(
        supply.min() < 0 ? Double.NEGATIVE_INFINITY : level.min(),
        supply.max() > 0 ? Double.POSITIVE_INFINITY : level.max());
  }
}
