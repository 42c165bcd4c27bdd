package dev.riesz.api.spline.internal;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.ParameterCells;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.Flow;
import dev.riesz.api.spline.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a weak form has been told about its test norm. */
public final class NormChoice {
  private final List<Integral> integrals = new ArrayList<>();
  private final Map<Side, Flow.Profile> valued = new EnumMap<>(Side.class);
  private @Nullable Function<Parameters, FlowCoefficients> flow;

  /**
   * The test norms of one problem.
   *
   * @param suits whether the norm of a point's cell suits that point
   */
  record Norms(ParameterCells cells, Predicate<Parameters> suits, Optional<String> warning) {}

  public void add(Integral integral) {
    integrals.add(integral);
  }

  public void valueOn(Set<Side> sides, Field g) {
    sides.forEach(side -> valued.put(side, p -> p.valueOf(g)));
  }

  public void follow(Function<Parameters, FlowCoefficients> coefficients) {
    flow = coefficients;
  }

  Norms on(Spaces spaces, ProblemRequest request) {
    Function<Parameters, FlowCoefficients> given = flow;
    // With a square B, the solution does not depend on the norm.
    if (given != null
        && !Arrays.equals(Spaces.sizes(spaces.trial()), Spaces.sizes(spaces.test()))) {
      FlowCells cells =
          new FlowCells(
              spaces, request.parameters(), given.andThen(this::completed), List.copyOf(integrals));
      return new Norms(cells.cells(), cells::suits, Optional.empty());
    }
    boolean byDefault = given != null || integrals.isEmpty();
    List<Integral> fixed = byDefault ? AssembledNorm.h1(spaces, request.generation()) : integrals;
    boolean outdated =
        byDefault
            && request.generation() == 1
            && request.method() == Method.OPTIMAL
            && Arrays.stream(spaces.extents()).anyMatch(extent -> extent != 1);
    return new Norms(
        ParameterCells.single(new AssembledNorm(spaces, fixed)),
        mu -> true,
        Optional.of(
                "This model keeps the test norm that it was trained in, which depends on the unit of length. Training it again is more accurate.")
            .filter(unused -> outdated));
  }

  private FlowCoefficients completed(FlowCoefficients given) {
    Map<Side, Flow.Profile> all = new HashMap<>(given.valued());
    valued.forEach(all::putIfAbsent);
    return new FlowCoefficients(given.wind(), given.diffusion(), given.reaction(), all);
  }
}
