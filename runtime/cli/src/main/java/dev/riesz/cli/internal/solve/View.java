package dev.riesz.cli.internal.solve;

import dev.riesz.api.problem.Field;
import dev.riesz.cli.internal.output.Grid;
import dev.riesz.cli.internal.picture.Axis;
import dev.riesz.cli.internal.picture.ColourScale;
import dev.riesz.cli.internal.picture.FieldPanels;
import dev.riesz.cli.internal.picture.HeatMap;
import dev.riesz.cli.internal.picture.Panel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plane of the domain, sampled as finely as a picture shows it: all of it in 2D, or a slice in
 * 3D.
 *
 * @param breakpoints the elements' ends in every direction
 * @param normal the direction in which a slice is thin, or 2 in 2D
 */
record View(double[][] breakpoints, int normal) {
  private static final int FEWEST_SAMPLES = 280;
  private static final int MOST_SAMPLES = 560;

  static List<View> of(double[][] breakpoints) {
    return (breakpoints.length == 2 ? Stream.of(2) : Stream.of(2, 1, 0))
        .map(normal -> new View(breakpoints, normal))
        .toList();
  }

  /** Positions along x that resolve every element and every pixel. */
  static double[] alongX(double[][] breakpoints) {
    double[] byElement =
        Grid.subdividing(new double[][] {breakpoints[0]}, breakpoints[0].length > 2000 ? 1 : 8)
            .axes()[0];
    return DoubleStream.concat(
            Arrays.stream(byElement), Arrays.stream(centres(breakpoints[0], MOST_SAMPLES)))
        .sorted()
        .toArray();
  }

  static double middle(double[] ends) {
    return (ends[0] + ends[ends.length - 1]) / 2;
  }

  double[] sample(Field field) {
    return field.onGrid(
        IntStream.range(0, breakpoints.length).mapToObj(this::nodes).toArray(double[][]::new));
  }

  Panel panel(String title, double[] values, ColourScale scale) {
    int across = normal == 0 ? 1 : 0;
    int up = normal == 2 ? 1 : 2;
    return new HeatMap(
        breakpoints.length == 2
            ? title
            : FieldPanels.sliceTitle(title, normal, "=", middle(breakpoints[normal])),
        axis(across),
        axis(up),
        nodes(across),
        nodes(up),
        values,
        scale);
  }

  private Axis axis(int direction) {
    double[] ends = breakpoints[direction];
    return FieldPanels.axis(direction).between(ends[0], ends[ends.length - 1]);
  }

  private double[] nodes(int direction) {
    double[] ends = breakpoints[direction];
    return direction == normal
        ? new double[] {middle(ends)}
        : centres(ends, Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, 6 * ends.length)));
  }

  /** None is on the boundary, where a layer far thinner than a pixel would be smeared over one. */
  private static double[] centres(double[] ends, int count) {
    double length = ends[ends.length - 1] - ends[0];
    return IntStream.range(0, count)
        .mapToDouble(i -> ends[0] + length * (i + 0.5) / count)
        .toArray();
  }
}
