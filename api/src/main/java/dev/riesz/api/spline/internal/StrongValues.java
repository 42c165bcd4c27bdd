package dev.riesz.api.spline.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The coefficients of the trial functions on fixed sides, at any μ. Any thread may call it. */
final class StrongValues {
  final Numbering numbering;

  private final List<Basis> bases;
  private final List<AxisProjection> projections;
  private final List<Function<Parameters, Forms.SideValues>> varying;

  /** How many fixed sides share each coefficient. */
  private final int[] sharers;

  private final List<AffineSum.Term<double[]>> terms = new ArrayList<>();

  StrongValues(Spaces spaces, Forms forms) {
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
      group.parts().forEach(data -> add(data, values));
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

  double[] varyingPart(Parameters mu) {
    double[] values = new double[sharers.length];
    varying.forEach(data -> add(data.apply(mu), values));
    return values;
  }

  double[] at(Parameters mu) {
    double[] values = varyingPart(mu);
    terms.forEach(term -> Tensors.addScaled(term.theta().at(mu), term.value(), values));
    return values;
  }

  private void add(Forms.SideValues data, double[] values) {
    for (Side side : data.sides()) {
      double[] coefficients = project(side, data.values());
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

  private double[] project(Side side, Field g) {
    double[][] grid = new double[bases.size()][];
    Arrays.setAll(grid, d -> projections.get(d).points);
    double[] across = grid[side.axis()];
    grid[side.axis()] = new double[] {across[side.isUpper() ? across.length - 1 : 0]};
    double[] values = g.onGrid(grid);
    int outer = 1;
    for (int d = 0; d < grid.length; d++) {
      if (d != side.axis()) {
        values = projections.get(d).apply(values, outer, values.length / outer / grid[d].length);
        outer *= bases.get(d).size();
      }
    }
    return values;
  }
}
