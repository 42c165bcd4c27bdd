package dev.riesz.api.spline.internal;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Side;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Everything that has been written into a weak form. */
public record Forms(
    Terms<Integral> operator,
    Terms<Integral> load,
    List<Function<Parameters, Integral>> varyingLoad,
    List<Function<Parameters, Field>> sources,
    NormChoice norm,
    Set<Side> fixed,
    Terms<SideValues> affineValues,
    List<Function<Parameters, SideValues>> varyingValues) {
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
        new ArrayList<>());
  }
}
