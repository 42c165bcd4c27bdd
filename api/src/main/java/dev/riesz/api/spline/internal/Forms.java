package dev.riesz.api.spline.internal;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.LinearForm;
import dev.riesz.api.spline.Side;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Everything that has been written into a weak form. */
public record Forms(
    Terms<Integral> operator,
    Terms<Integral> load,
    List<VaryingIntegral> varyingLoad,
    List<Function<Parameters, Field>> sources,
    NormChoice norm,
    Set<Side> fixed,
    Terms<SideValues> affineValues,
    List<Function<Parameters, SideValues>> varyingValues,
    Terms<double[]> pointSources,
    List<MovingSource> movingSources,
    Map<String, QuantityTerms> quantities) {
  /** A load on a side that is not affine in μ. */
  public record VaryingIntegral(Side side, Function<Parameters, LinearForm> form) {
    Integral at(Parameters mu) {
      return Integral.linear(side, form.apply(mu));
    }
  }

  /** A point source whose position depends on μ. */
  public record MovingSource(Coefficient rate, Function<Parameters, double[]> position) {}

  /** Strong boundary data on some sides. */
  public record SideValues(Set<Side> sides, Field values) {}

  public Forms() {
    this(
        new Terms<>(),
        new Terms<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new NormChoice(),
        EnumSet.noneOf(Side.class),
        new Terms<>(),
        new ArrayList<>(),
        new Terms<>(),
        new ArrayList<>(),
        new LinkedHashMap<>());
  }
}
