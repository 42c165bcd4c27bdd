package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Range;
import dev.riesz.api.problem.TimeSteps;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.affine.Extremes;
import dev.riesz.problems.internal.formula.Formula;
import java.util.ArrayList;
import java.util.List;

/**
 * The range in which the true solution must lie. With a reaction that is nowhere negative, it lies
 * between its initial, boundary and ambient values and the value to which the reaction pulls it.
 * Whatever adds to u lifts the upper limit, and whatever takes from it the lower.
 */
final class MaximumPrinciple {
  private record Inside(Extremes reaction, Extremes source, Extremes equilibrium) {}

  private final List<Inside> insides = new ArrayList<>();
  private final List<Extremes> values = new ArrayList<>();
  private final List<Extremes> supplies = new ArrayList<>();

  MaximumPrinciple(CaseLayout layout, List<PointSource> points, WeakForm form, boolean inTime) {
    for (Material material : layout.materials()) {
      double[][] box = form.extent(material.cells());
      if (inTime) {
        values.add(
            new Extremes(
                Algebra.substitute(material.equation().initial(), TimeSteps.TIME, 0), box));
      }
      Formula reaction = material.equation().reaction();
      Formula source = material.equation().source();
      insides.add(
          new Inside(
              new Extremes(reaction, box),
              new Extremes(source, box),
              new Extremes(Algebra.over(source, reaction), box)));
    }
    points.forEach(point -> supplies.add(new Extremes(point.rate(), new double[0][])));
    for (BoundaryPatch patch : layout.patches()) {
      double[][] box = form.extent(patch.faces());
      for (BoundaryEntry entry : patch.entries()) {
        (entry.kind() == BoundaryEntry.Kind.FLUX ? supplies : values)
            .add(new Extremes(patch.restrict(entry.data()), box));
      }
    }
  }

  Range at(Parameters mu) {
    List<Range> levels = new ArrayList<>(values.stream().map(value -> value.at(mu)).toList());
    List<Range> added = new ArrayList<>(supplies.stream().map(supply -> supply.at(mu)).toList());
    for (Inside inside : insides) {
      Range c = inside.reaction().at(mu);
      if (c.min() < 0) {
        return Range.ALL;
      } else if (c.min() > 0) {
        levels.add(inside.equilibrium().at(mu));
      } else {
        added.add(inside.source().at(mu));
        if (c.max() > 0) {
          levels.add(Range.of(0));
        }
      }
    }
    Range level = levels.stream().reduce(Range::join).orElse(Range.ALL);
    Range supply = added.stream().reduce(Range.of(0), Range::join);
    return new Range(
        supply.min() < 0 ? Double.NEGATIVE_INFINITY : level.min(),
        supply.max() > 0 ? Double.POSITIVE_INFINITY : level.max());
  }
}
