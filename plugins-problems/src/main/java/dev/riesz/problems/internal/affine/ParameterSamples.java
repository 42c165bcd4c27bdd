package dev.riesz.problems.internal.affine;

import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.problems.internal.formula.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Points that cover the ranges of one formula's parameters, the same in every run. */
public final class ParameterSamples {
  private static final int MOST_CORNERS = 64;

  /** Samples overshoot each range by this much and are clamped, so that some lie on its faces. */
  private static final double OVERSHOOT = 0.04;

  private ParameterSamples() {}

  /** The corners of the box, then a Latin hypercube of {@code count} points. */
  public static List<Parameters> of(
      Formula formula, ParameterSpace space, int count, Random random) {
    List<String> used = Algebra.parameters(formula);
    ParameterSpace box =
        new ParameterSpace(
            space.parameters().stream().filter(p -> used.contains(p.name())).toList());
    List<Parameters> samples = new ArrayList<>();
    boolean few = Math.pow(2, used.size()) <= MOST_CORNERS;
    for (int corner = 0; corner < (few ? 1 << used.size() : MOST_CORNERS); corner++) {
      double[] unit = new double[used.size()];
      for (int d = 0; d < unit.length; d++) {
        unit[d] = few ? corner >> d & 1 : random.nextInt(2);
      }
      samples.add(box.fromUnit(unit));
    }
    double[][] units = new double[used.isEmpty() ? 0 : count][used.size()];
    for (int d = 0; d < used.size(); d++) {
      List<Integer> strata = new ArrayList<>(IntStream.range(0, count).boxed().toList());
      Collections.shuffle(strata, random);
      for (int k = 0; k < count; k++) {
        double t = (strata.get(k) + random.nextDouble()) / count;
        units[k][d] = Math.max(0, Math.min(1, t * (1 + 2 * OVERSHOOT) - OVERSHOOT));
      }
    }
    Arrays.stream(units).map(box::fromUnit).forEach(samples::add);
    return samples;
  }
}
