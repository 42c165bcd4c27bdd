package dev.riesz.api.spline.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Functional;
import dev.riesz.api.spline.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The coefficients of the trial functions on fixed sides, at any μ. Any thread may call it. */
final class StrongValues {
  final Numbering numbering;

  private final NarrowData narrow;
  private final List<Basis> bases;
  private final List<AxisProjection> projections;
  private final List<Function<Parameters, Forms.SideValues>> varying;

  /** How many fixed sides share each coefficient. */
  private final int[] sharers;

  private final List<AffineSum.Term<double[]>> terms = new ArrayList<>();

  StrongValues(Spaces spaces, Forms forms, NarrowData narrow) {
    this.narrow = narrow;
    numbering = new Numbering(spaces, forms.fixed());
    bases = spaces.wholeTrial();
    projections =
        forms.fixed().isEmpty() ? List.of() : bases.stream().map(AxisProjection::new).toList();
    varying = List.copyOf(forms.varyingValues());
    sharers = new int[numbering.fixed.length];
    for (Side side : forms.fixed()) {
      for (int place : numbering.on(side)) {
        sharers[place]++;
      }
    }
    for (Terms.Group<Forms.SideValues> group : forms.affineValues().groups()) {
      double[] values = new double[sharers.length];
      group.parts().forEach(data -> add(data, narrow, values));
      terms.add(new AffineSum.Term<>(group.theta(), values));
    }
  }

  /** The part that is affine in μ. */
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

  double[] at(Parameters mu) {
    double[] values = varyingPart(mu, narrow.forOneSolve());
    terms.forEach(term -> Tensors.addScaled(term.theta().at(mu), term.value(), values));
    return values;
  }

  /** A functional of the whole trial space as one of the unknowns, with these further offsets. */
  Functional restrict(List<AffineSum.Term<double[]>> whole, List<AffineSum.Term<Double>> given) {
    List<AffineSum.Term<double[]>> weights = new ArrayList<>();
    List<AffineSum.Term<Double>> offsets = new ArrayList<>(given);
    for (AffineSum.Term<double[]> term : whole) {
      weights.add(new AffineSum.Term<>(term.theta(), select(term.value(), numbering.free)));
      double[] onFixed = select(term.value(), numbering.fixed);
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

  private static double[] select(double[] values, int[] places) {
    return Arrays.stream(places).mapToDouble(i -> values[i]).toArray();
  }

  private void add(Forms.SideValues data, NarrowData rule, double[] values) {
    for (Side side : data.sides()) {
      double[] coefficients = project(side, data.values(), rule);
      int[] places = numbering.on(side);
      for (int k = 0; k < places.length; k++) {
        if (!Double.isFinite(coefficients[k])) {
          throw new BadInputException(
              "The boundary value on side '%s' is not finite. Keep it finite on the whole side, corners included."
                  .formatted(side));
        }
        values[places[k]] += coefficients[k] / sharers[places[k]];
      }
    }
  }

  private double[] project(Side side, Field g, NarrowData rule) {
    double[][] grid = new double[bases.size()][];
    Arrays.setAll(grid, d -> projections.get(d).points);
    double[] across = grid[side.axis()];
    grid[side.axis()] = new double[] {across[side.isUpper() ? across.length - 1 : 0]};
    double[] values = g.onGrid(grid);
    correct(g, grid, new double[grid.length][], 0, new int[] {0}, values, rule);
    int outer = 1;
    for (int d = 0; d < grid.length; d++) {
      if (d != side.axis()) {
        values = projections.get(d).apply(values, outer, values.length / outer / grid[d].length);
        outer *= bases.get(d).size();
      }
    }
    return values;
  }

  /**
   * Corrects the samples of narrow data inside a side, and along each of its edges. Each axis is in
   * turn held at either end and spanned.
   *
   * @param cuts the breakpoints chosen for the axes before this one
   * @param places where their points stand among the values
   */
  private void correct(
      Field g,
      double[][] grid,
      double[][] cuts,
      int axis,
      int[] places,
      double[] values,
      NarrowData rule) {
    if (axis == grid.length) {
      double[] samples = select(values, places);
      rule.correct(g, new GaussGrid(cuts, projections.get(0).gauss), samples);
      IntStream.range(0, places.length).forEach(k -> values[places[k]] = samples[k]);
      return;
    }
    int length = grid[axis].length;
    int[] starts = length == 1 ? new int[] {0, 1} : new int[] {0, 1, length - 1, length};
    for (int part = 0; part + 1 < starts.length; part++) {
      int from = starts[part];
      int to = starts[part + 1];
      cuts[axis] = part == 1 ? bases.get(axis).breakpoints() : new double[] {grid[axis][from]};
      int[] next =
          Arrays.stream(places)
              .flatMap(place -> IntStream.range(place * length + from, place * length + to))
              .toArray();
      correct(g, grid, cuts, axis + 1, next, values, rule);
    }
  }
}
