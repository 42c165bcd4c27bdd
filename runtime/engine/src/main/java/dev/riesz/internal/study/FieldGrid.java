package dev.riesz.internal.study;

import dev.riesz.Solution;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where a study samples each solution for the field's statistics.
 *
 * @param axes the coordinates along each direction; none to take the coefficients themselves
 */
public record FieldGrid(List<double[]> axes) {
  /** Elements are cut in at most so many parts while the grid stays below this size. */
  private static final int MOST_NODES = 300_000;

  /** Coarse meshes are cut finer than their degree asks for, so that pictures are smooth. */
  private static final int[] LEAST_INTERVALS = {256, 64, 16};

  /** The ends of the elements with as many steps between as the degree needs. */
  public static FieldGrid of(Problem problem) {
    return new FieldGrid(problem.evaluator().map(FieldGrid::axes).orElse(List.of()));
  }

  private static List<double[]> axes(Evaluator evaluator) {
    double[][] breakpoints = evaluator.breakpoints();
    double elements =
        Arrays.stream(breakpoints).mapToDouble(b -> b.length - 1).reduce(1, (a, b) -> a * b);
    int affordable = (int) Math.pow(MOST_NODES / elements, 1.0 / breakpoints.length);
    int least = LEAST_INTERVALS[Math.min(breakpoints.length, LEAST_INTERVALS.length) - 1];
    List<double[]> axes = new ArrayList<>();
    for (double[] ends : breakpoints) {
      int wanted = Math.max(evaluator.degree(), least / (ends.length - 1));
      axes.add(subdivide(ends, Math.max(1, Math.min(wanted, affordable))));
    }
    return axes;
  }

  private static double[] subdivide(double[] ends, int parts) {
    double[] nodes = new double[(ends.length - 1) * parts + 1];
    for (int i = 0; i < nodes.length; i++) {
      int element = i / parts;
      int step = i % parts;
      nodes[i] =
          ends[element] + (step == 0 ? 0 : (ends[element + 1] - ends[element]) * step / parts);
    }
    return nodes;
  }

  /** One solution's values, the last direction running fastest. */
  double[] sample(Solution solution) {
    return axes.isEmpty()
        ? solution.coefficients()
        : solution.field().orElseThrow().onGrid(axes.toArray(double[][]::new));
  }
}
