package dev.riesz.api.internal.form;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.ParameterCells;
import dev.riesz.api.problem.ProblemRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** What a weak form has been told about its test norm. */
public final class NormChoice {
  private final List<FormBlock> blocks = new ArrayList<>();
  private final Map<Integer, FaceData> valued = new HashMap<>();
  private final Map<Integer, Function<Parameters, FlowCoefficients>> flows = new TreeMap<>();

  /**
   * The test norms of one problem.
   *
   * @param suits whether the norm of a point's cell suits that point
   */
  record Norms(ParameterCells cells, Predicate<Parameters> suits, Optional<String> warning) {}

  public void add(List<FormBlock> more) {
    blocks.addAll(more);
  }

  public void valueOn(int component, Part faces, Field g) {
    valued.merge(component, FaceData.NONE.with(faces, p -> p.valueOf(g)), FaceData::then);
  }

  public void follow(int component, Function<Parameters, FlowCoefficients> coefficients) {
    flows.put(component, coefficients);
  }

  Norms on(Spaces spaces, TimeForms time, ProblemRequest request) {
    List<FormBlock> fixed = new ArrayList<>(blocks);
    List<ComponentFlow> followed = new ArrayList<>();
    boolean byDefault = false;
    for (int c = 0; c < spaces.components().size(); c++) {
      int component = c;
      Function<Parameters, FlowCoefficients> flow = flows.get(c);
      // With a square B, the solution does not depend on the norm.
      if (flow != null && !spaces.isSquare()) {
        FaceData values = valued.getOrDefault(c, FaceData.NONE);
        followed.add(
            new ComponentFlow(
                spaces,
                c,
                request.parameters(),
                time.inStage(c, flow, request)
                    .andThen(given -> given.withValued(values.then(given.valued())))));
      } else if (flow != null || blocks.stream().noneMatch(block -> block.test() == component)) {
        fixed.addAll(AssembledNorm.h1(spaces.elements(), c, request.generation()));
        byDefault = true;
      }
    }
    if (!followed.isEmpty()) {
      FlowCells cells = new FlowCells(spaces, request.parameters(), followed, fixed);
      return new Norms(cells.cells(), cells::suits, Optional.empty());
    }
    boolean outdated =
        byDefault
            && request.generation() == 1
            && request.method() == Method.OPTIMAL
            && Arrays.stream(spaces.elements().extents()).anyMatch(extent -> extent != 1);
    return new Norms(
        ParameterCells.single(new AssembledNorm(spaces, fixed)),
        mu -> true,
        Optional.of(
                "This model keeps the test norm that it was trained in, which depends on the unit of length. Training it again is more accurate.")
            .filter(unused -> outdated));
  }
}
