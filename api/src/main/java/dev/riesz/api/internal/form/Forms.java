package dev.riesz.api.internal.form;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Everything that has been written into a weak form.
 *
 * @param fixed for each component that has them, the faces on which its values are imposed strongly
 */
public record Forms(
    Terms<FormBlock> operator,
    Terms<FormBlock> load,
    List<VaryingBlocks> varyingLoad,
    List<Source> sources,
    NormChoice norm,
    Map<Integer, Part> fixed,
    Terms<FaceValues> affineValues,
    List<Function<Parameters, FaceValues>> varyingValues,
    Terms<Point> pointSources,
    List<MovingSource> movingSources,
    Map<String, QuantityTerms> quantities,
    TimeForms time) {

  /** A load that is not affine in μ, and the part that it is integrated over. */
  public record VaryingBlocks(Part part, Function<Parameters, List<FormBlock>> blocks) {}

  /** ∫ f v over some cells, for an f that is not affine in μ. */
  public record Source(int component, Part cells, Function<Parameters, Field> f) {}

  /** A component's value at a position. */
  public record Point(int component, double[] position) {}

  /** A point source whose position depends on μ. */
  public record MovingSource(Coefficient rate, Function<Parameters, Point> point) {}

  /** Strong boundary data on some faces. */
  public record FaceValues(int component, Part faces, Field values) {}

  public Forms() {
    this(
        new Terms<>(),
        new Terms<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new NormChoice(),
        new HashMap<>(),
        new Terms<>(),
        new ArrayList<>(),
        new Terms<>(),
        new ArrayList<>(),
        new LinkedHashMap<>(),
        new TimeForms());
  }

  Part fixed(int component) {
    return fixed.getOrDefault(component, Part.none(true));
  }
}
