package dev.riesz.internal.settings;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Range;
import dev.riesz.api.text.Numbers;
import java.util.List;
import java.util.stream.Stream;

/** The settings that belong to no plugin. */
public final class CoreSettings {
  public static final Setting<String> PROBLEM =
      Setting.text("problem", "The problem family, as shown by 'riesz list'.");
  public static final Setting<String> TITLE =
      Setting.text("title", "A heading for pictures and pages.");
  public static final Setting<String> METHOD =
      Setting.choice(
          "method",
          List.of("optimal", "galerkin"),
          "Optimal test functions, or the trial space itself.");
  public static final Setting<String> SOLVER =
      Setting.text("solver.name", "The Krylov solver.").withDefault("gmres");
  public static final Setting<Double> TOLERANCE =
      Setting.of(
              "solver.tolerance",
              "a number above 0 and below 1",
              "The true residual of a converged answer, whose algebraic error is checked too.",
              CoreSettings::fraction)
          .withDefault(1e-10);
  public static final Setting<Integer> MAX_ITERATIONS =
      Setting.integer(
              "solver.max-iterations",
              0,
              Integer.MAX_VALUE,
              "The most iterations, over all corrections.")
          .withDefault(5000);
  public static final Setting<String> PRECONDITIONER =
      Setting.choice(
          "solver.preconditioner",
          List.of("auto", "local", "none", "modes", "direct"),
          "With auto, it is chosen by the structure of the matrices.");
  public static final Setting<String> FORM =
      Setting.choice(
          "online.form",
          List.of("petrov-galerkin", "paper"),
          "With the compressed test functions H, solve with H'B or with the paper's B'H.");
  public static final Setting<String> OPERATOR =
      Setting.choice(
          "online.operator",
          List.of("factored", "hierarchical"),
          "Apply the optimal test functions W through an exact solver for G, or compressed as the hierarchical matrix H.");
  public static final Setting<Boolean> WARM_START =
      Setting.flag("online.warm-start", "Try the trained subspaces before any iteration.")
          .withDefault(true);
  public static final Setting<Boolean> BOUNDARY_VALUES =
      Setting.flag(
              "online.boundary-values",
              "With a load other than the problem's own, add the strong boundary values to the field.")
          .withDefault(true);
  public static final Setting<Boolean> GRADIENTS =
      Setting.flag("online.gradients", "Also solve for the derivatives by the parameters.")
          .withDefault(false);
  public static final Setting<Boolean> TRAIN_HIERARCHY =
      Setting.flag(
              "training.hierarchy",
              "Train H, the compressed test functions, for the hierarchical operator. Unless this is set, only a cheap H is trained.")
          .withDefault(true);
  public static final Setting<Integer> SUBSPACE_SIZE =
      Setting.integer(
              "training.subspace-size", 0, 2000, "The most vectors in one trained subspace.")
          .withDefault(200);
  public static final Setting<Integer> LOCAL_SUBSPACES =
      Setting.integer(
              "training.local-subspaces", 1, 1024, "The most local subspaces in a parameter cell.")
          .withDefault(8);

  public static final Setting<Double> LOWER_BOUND =
      bound("bounds.min", "The solution stays at or above this, and keeps its integral.");
  public static final Setting<Double> UPPER_BOUND =
      bound("bounds.max", "The solution stays at or below this, and keeps its integral.");

  public static final Setting<Double> ADAPT_TOLERANCE =
      Setting.of(
          "adapt.tolerance",
          "a number above 0 and below 1",
          "Refine the mesh until the estimated relative L2 error is below this.",
          CoreSettings::fraction);
  public static final Setting<Integer> ADAPT_MAX_UNKNOWNS =
      Setting.integer(
          "adapt.max-unknowns",
          1,
          Integer.MAX_VALUE,
          "Refine the mesh, and stop before it would pass this size.");

  /** Every setting above, and those of H. */
  public static final List<Setting<?>> ALL =
      Stream.<Setting<?>>concat(
              Stream.of(
                  PROBLEM,
                  TITLE,
                  METHOD,
                  SOLVER,
                  TOLERANCE,
                  MAX_ITERATIONS,
                  PRECONDITIONER,
                  FORM,
                  OPERATOR,
                  WARM_START,
                  GRADIENTS,
                  BOUNDARY_VALUES,
                  TRAIN_HIERARCHY,
                  SUBSPACE_SIZE,
                  LOCAL_SUBSPACES,
                  LOWER_BOUND,
                  UPPER_BOUND,
                  ADAPT_TOLERANCE,
                  ADAPT_MAX_UNKNOWNS),
              CompressionSettings.ALL.stream())
          .toList();

  private CoreSettings() {}

  /** Whether the settings ask for adaptive refinement. */
  public static boolean adapts(Settings settings) {
    return settings.has(ADAPT_TOLERANCE) || settings.has(ADAPT_MAX_UNKNOWNS);
  }

  /** The range between the bounds, which is refused if it is empty. */
  public static Range bounds(Settings settings) {
    Range range =
        new Range(
            settings.find(LOWER_BOUND).orElse(Double.NEGATIVE_INFINITY),
            settings.find(UPPER_BOUND).orElse(Double.POSITIVE_INFINITY));
    if (range.min() > range.max()) {
      throw new BadInputException(
          "bounds.min = %s is above bounds.max = %s. Swap them."
              .formatted(Numbers.brief(range.min()), Numbers.brief(range.max())));
    }
    return range;
  }

  private static Setting<Double> bound(String key, String help) {
    return Setting.number(key, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, help);
  }

  private static double fraction(Object value) {
    if (value instanceof Number number && number.doubleValue() > 0 && number.doubleValue() < 1) {
      return number.doubleValue();
    }
    throw new IllegalArgumentException();
  }
}
