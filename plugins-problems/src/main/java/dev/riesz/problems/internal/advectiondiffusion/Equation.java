package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.Setting;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.formula.Formula;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The formulas of −∇·(K ∇u) + β·∇u + c u = f.
 *
 * @param labels for each coefficient's key, where the case gives it
 */
record Equation(
    Diffusion diffusion,
    List<Formula> wind,
    Formula reaction,
    Formula source,
    Formula initial,
    Map<String, String> labels) {
  /** The coefficients' keys in {@code [equation]} and in {@code [[region]]}. */
  static final List<String> KEYS = List.of("diffusion", "wind", "reaction", "source", "initial");

  static final Setting<Object> DIFFUSION =
      Setting.of(
          "equation.diffusion",
          "a number or a formula in quotes, a list of them for the axes, or a symmetric matrix",
          "The diffusion k, which may not be negative.",
          value -> value instanceof Number || value instanceof List ? value : (String) value);
  static final Setting<Object> WIND =
      Setting.of(
          "equation.wind",
          "a list with a number or formula for each direction, or { file = \"NAME\" }",
          "The wind; by default there is none.",
          value -> value instanceof List || value instanceof Map ? value : List.of(value));
  static final Setting<Object> REACTION =
      formula("equation.reaction", "The factor of u.").withDefault(0);
  static final Setting<Object> SOURCE =
      formula("equation.source", "The right-hand side.").withDefault(0);
  static final Setting<Object> INITIAL =
      formula("equation.initial", "With time.end, the solution at t = 0.").withDefault(0);
  static final Setting<Object> EXACT =
      formula("equation.exact", "The exact solution, if known, for reporting the error.");

  /** This equation with some of another's coefficients where a condition holds. */
  Equation with(Equation other, Collection<String> keys, Formula condition) {
    BiFunction<String, Function<Equation, Formula>, Formula> pick =
        (key, part) ->
            keys.contains(key)
                ? Algebra.choose(condition, part.apply(other), part.apply(this))
                : part.apply(this);
    Map<String, String> changed = new HashMap<>(labels);
    for (String key : keys) {
      changed.put(
          key,
          condition.equals(Algebra.ONE)
              ? other.label(key)
              : "the %s of the equation and its regions".formatted(key));
    }
    return new Equation(
        Diffusion.of(wind.size(), (i, j) -> pick.apply("diffusion", e -> e.diffusion.get(i, j))),
        IntStream.range(0, wind.size())
            .mapToObj(d -> pick.apply("wind", e -> e.wind.get(d)))
            .toList(),
        pick.apply("reaction", Equation::reaction),
        pick.apply("source", Equation::source),
        pick.apply("initial", Equation::initial),
        changed);
  }

  String label(String key) {
    return Objects.requireNonNull(labels.get(key));
  }

  static String component(String label, int axis) {
    return "%s (%s component)".formatted(label, Algebra.COORDINATES.get(axis));
  }

  private static Setting<Object> formula(String key, String help) {
    return Setting.of(
        key,
        "a number or a formula in quotes",
        help,
        value -> value instanceof Number ? value : String.class.cast(value));
  }
}
