package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.formula.Formula;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The formulas of −∇·(k ∇u) + β·∇u + c u = f, as the {@code equation} table gives them. */
record Equation(
    Formula diffusion,
    List<Formula> wind,
    Formula reaction,
    Formula source,
    Optional<Formula> exact) {
  static final Setting<Object> DIFFUSION =
      formula("equation.diffusion", "The diffusion k, which may not be negative.");
  static final Setting<List<?>> WIND =
      Setting.of(
          "equation.wind",
          "a list with a number or formula for each direction",
          "The wind; by default there is none.",
          value -> value instanceof List<?> list ? list : List.of(value));
  static final Setting<Object> REACTION =
      formula("equation.reaction", "The factor of u.").withDefault(0);
  static final Setting<Object> SOURCE =
      formula("equation.source", "The right-hand side.").withDefault(0);
  static final Setting<Object> EXACT =
      formula("equation.exact", "The exact solution, if known, for reporting the error.");

  static Equation read(Settings settings, int dimension, List<String> variables) {
    List<?> components = settings.find(WIND).orElse(Collections.nCopies(dimension, 0));
    if (components.size() != dimension) {
      throw new BadInputException(
          "equation.wind has %s component%s, but the mesh is %sD. Give one for each direction."
              .formatted(components.size(), components.size() == 1 ? "" : "s", dimension));
    }
    return new Equation(
        Formula.of(settings.get(DIFFUSION), variables, DIFFUSION.key()),
        IntStream.range(0, dimension)
            .mapToObj(d -> Formula.of(components.get(d), variables, windLabel(d)))
            .toList(),
        Formula.of(settings.get(REACTION), variables, REACTION.key()),
        Formula.of(settings.get(SOURCE), variables, SOURCE.key()),
        settings.find(EXACT).map(value -> Formula.of(value, variables, EXACT.key())));
  }

  static String windLabel(int axis) {
    return "%s (%s component)".formatted(WIND.key(), Algebra.COORDINATES.get(axis));
  }

  private static Setting<Object> formula(String key, String help) {
    return Setting.of(
        key,
        "a number or a formula in quotes",
        help,
        value -> value instanceof Number ? value : String.class.cast(value));
  }
}
