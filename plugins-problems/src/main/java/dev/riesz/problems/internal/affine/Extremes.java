package dev.riesz.problems.internal.affine;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Range;
import dev.riesz.problems.internal.formula.Formula;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A range that holds all values of a formula on a box, by interval arithmetic on its parts. */
public final class Extremes {
  private static final int HALVINGS = 8;

  /** An end this near to 0, beside the other, is taken for 0: sin(πx) is not negative at 1. */
  private static final double ROUNDING = 1e-12;

  private final GridFormula function;
  private final int[] varying;
  private final double[] lower;
  private final double[] upper;

  /** The range, if no parameter changes it. */
  private final Optional<Range> fixed;

  /** The box reaches from the first to the last coordinate of each axis. */
  public Extremes(Formula formula, double[][] box) {
    function = new GridFormula(formula);
    lower = Arrays.stream(box).mapToDouble(axis -> axis[0]).toArray();
    upper = Arrays.stream(box).mapToDouble(axis -> axis[axis.length - 1]).toArray();
    int used = Algebra.axes(formula);
    varying =
        IntStream.range(0, box.length)
            .filter(d -> (used >> d & 1) != 0 && upper[d] > lower[d])
            .toArray();
    fixed =
        Algebra.parameters(formula).isEmpty()
            ? Optional.of(search(Parameters.none()))
            : Optional.empty();
  }

  public Range at(Parameters mu) {
    return fixed.orElseGet(() -> search(mu));
  }

  private Range search(Parameters mu) {
    Range range = on(mu, lower, upper, varying.length == 0 ? 0 : HALVINGS);
    double noise = Double.isFinite(range.width()) ? ROUNDING * range.width() : 0;
    return new Range(
        Math.abs(range.min()) <= noise ? 0 : range.min(),
        Math.abs(range.max()) <= noise ? 0 : range.max());
  }

  private Range on(Parameters mu, double[] from, double[] to, int halvings) {
    if (halvings == 0) {
      return function.range(mu, from, to);
    }
    int axis = varying[halvings % varying.length];
    double[] cutTo = to.clone();
    double[] cutFrom = from.clone();
    cutTo[axis] = (from[axis] + to[axis]) / 2;
    cutFrom[axis] = cutTo[axis];
    return on(mu, from, cutTo, halvings - 1).join(on(mu, cutFrom, to, halvings - 1));
  }
}
