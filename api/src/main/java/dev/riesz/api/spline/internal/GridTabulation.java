package dev.riesz.api.spline.internal;

import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.Site;
import dev.riesz.api.spline.Tabulation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A field on the quadrature grid of the box or a side, corrected where it is narrow. */
public final class GridTabulation implements Tabulation {
  private final int[] extents;
  private final double[] values;
  private final double samplingError;
  private final double @Nullable [] unresolved;

  public GridTabulation(Spaces spaces, @Nullable Side side, Field f, ProblemRequest request) {
    Quadrature quadrature = Quadrature.on(spaces, side);
    double[][] points = quadrature.points();
    extents = Arrays.stream(points).mapToInt(axis -> axis.length).toArray();
    values = f.onGrid(points);
    NarrowData narrow = NarrowData.once(spaces, request);
    samplingError = narrow.correct(f, quadrature.grid(spaces), values);
    unresolved = narrow.unresolved().orElse(null);
  }

  @Override
  public double at(Site p) {
    if (unresolved != null && p instanceof ProbeSite site) {
      site.unresolved = unresolved;
    }
    int place = 0;
    for (int d = 0; d < extents.length; d++) {
      place = place * extents[d] + p.index(d);
    }
    return values[place];
  }

  @Override
  public double samplingError() {
    return samplingError;
  }
}
