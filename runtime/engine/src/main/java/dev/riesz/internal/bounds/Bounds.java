package dev.riesz.internal.bounds;

import dev.riesz.api.BadInputException;
import dev.riesz.api.LinearOperator;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Expansion;
import dev.riesz.api.problem.FieldRange;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.Range;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.internal.system.FieldRanges;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The settings {@code bounds.min} and {@code bounds.max}, for one problem. */
public final class Bounds {
  /** Strong boundary values may pass a bound by this share of the solution's range unremarked. */
  private static final double SLACK = 0.02;

  /** A steady answer is projected nearly to rounding, so that it can be differentiated. */
  private static final double EXACT = 1e-10;

  /** The last step of a projection, relative to its first, for the many outputs of a run. */
  private static final double QUICK = 1e-4;

  private final Range range;
  private final Expansion expansion;
  private final List<Bounded> fields;

  /** Each field keeps its own integral. */
  private record Bounded(FieldRange unknowns, BoundedProjection projection) {}

  private Bounds(Range range, Expansion expansion, List<FieldRange> parts, Parameters mu) {
    this.range = range;
    this.expansion = expansion;
    int[] unknowns = expansion.unknowns();
    int size = expansion.whole(mu, new double[unknowns.length]).length;
    LinearOperator mass = expansion.mass();
    fields =
        parts.stream()
            .map(
                part ->
                    new Bounded(
                        part,
                        new BoundedProjection(
                            mass, size, part.indices().map(i -> unknowns[i]).toArray(), range)))
            .toList();
  }

  /** The bounds that the settings give, if any. A problem that cannot keep them is refused. */
  public static Optional<Bounds> of(Settings settings, Problem problem, Parameters mu) {
    Range range = CoreSettings.bounds(settings);
    if (range.equals(Range.ALL)) {
      return Optional.empty();
    }
    Expansion expansion =
        problem
            .expansion()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Bounds need scalar fields with a known basis, whose coefficients bound them, and this problem does not give one. Remove bounds.min and bounds.max."));
    return Optional.of(new Bounds(range, expansion, FieldRanges.of(problem), mu));
  }

  /** The nearest coefficients within the bounds that keep the integral. */
  public double[] project(Parameters mu, double[] x, Work work) {
    return byField(
        x,
        (field, own) ->
            field.projection().of(own, EXACT, work).orElseThrow(() -> violated(field, mu, x)));
  }

  /**
   * As {@link #project}, but where the integral cannot be kept, the constant at the bound that it
   * passes.
   */
  public double[] nearest(double[] x, Work work) {
    return byField(
        x,
        (field, own) ->
            field
                .projection()
                .of(own, QUICK, work)
                .orElseGet(() -> field.projection().constantNear(own)));
  }

  private double[] byField(double[] x, BiFunction<Bounded, double[], double[]> step) {
    if (fields.size() == 1) {
      return step.apply(fields.get(0), x);
    }
    double[] result = new double[x.length];
    for (Bounded field : fields) {
      double[] own = step.apply(field, field.unknowns().select(x));
      int[] places = field.unknowns().indices().toArray();
      for (int k = 0; k < own.length; k++) {
        result[places[k]] = own[k];
      }
    }
    return result;
  }

  /** Among several fields, the fixed coefficients cannot be told apart, and are left out. */
  private double mean(Bounded field, Parameters mu, double[] x) {
    return fields.size() == 1
        ? field.projection().mean(expansion.whole(mu, x))
        : field.projection().meanOfUnknowns(field.unknowns().select(x));
  }

  /** How far the solution's mean lies outside the bounds; negative inside them. */
  public double excessOfMean(Parameters mu, double[] x) {
    return fields.stream()
        .mapToDouble(field -> mean(field, mu, x))
        .map(mean -> Math.max(range.min() - mean, mean - range.max()))
        .max()
        .orElseThrow();
  }

  /** Warns of strong boundary values that lie clearly outside the bounds, since they are kept. */
  Optional<String> warning(Parameters mu, double[] bounded) {
    Range reached = Range.of(expansion.whole(mu, bounded));
    boolean low = range.min() - reached.min() > SLACK * reached.width();
    return low || reached.max() - range.max() > SLACK * reached.width()
        ? Optional.of(
            "The strong boundary values reach about %s, beyond %s, and are kept as they are. Widen the bounds, or impose the values weakly."
                .formatted(Numbers.rounded(low ? reached.min() : reached.max(), 3), setting(low)))
        : Optional.empty();
  }

  private BadInputException violated(Bounded field, Parameters mu, double[] x) {
    double mean = mean(field, mu, x);
    boolean low = mean - range.min() < range.max() - mean;
    return new BadInputException(
        "The %s's mean is %s%s, so no function%s keeps both its integral and %s. Widen the bounds, or check the data."
            .formatted(
                field.unknowns().name(),
                Numbers.rounded(mean, 8),
                mu.asMap().isEmpty() ? "" : " at " + mu,
                range.contains(mean) ? " with its strong boundary values" : "",
                setting(low)));
  }

  private String setting(boolean lower) {
    return lower
        ? "bounds.min = " + Numbers.brief(range.min())
        : "bounds.max = " + Numbers.brief(range.max());
  }

  Range range() {
    return range;
  }
}
