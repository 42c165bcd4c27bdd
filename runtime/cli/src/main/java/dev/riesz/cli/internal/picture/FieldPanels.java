package dev.riesz.cli.internal.picture;

import dev.riesz.api.problem.Points;
import dev.riesz.api.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses the panels for a field: a curve in 1D, a map in 2D, and three slices in 3D. */
public final class FieldPanels {
  private static final List<String> NAMES = List.of("x", "y", "z");

  private FieldPanels() {}

  /** For values on a tensor grid whose last axis runs fastest. */
  public static List<Panel> onGrid(
      String title, double[][] axes, double[] values, ColourScale scale) {
    if (axes.length == 1) {
      return List.of(new Plot(title, axis(0), Axis.linear("")).line("", axes[0], values));
    }
    if (axes.length == 2) {
      return List.of(new HeatMap(title, axis(0), axis(1), axes[0], axes[1], values, scale));
    }
    int[] strides = {axes[1].length * axes[2].length, axes[2].length, 1};
    List<Panel> slices = new ArrayList<>();
    for (int normal = 2; normal >= 0; normal--) {
      int a = normal == 0 ? 1 : 0;
      int b = normal == 2 ? 1 : 2;
      int level = nearestMiddle(axes[normal]);
      int start = level * strides[normal];
      int height = axes[b].length;
      double[] slice = new double[axes[a].length * height];
      Arrays.setAll(slice, i -> values[start + i / height * strides[a] + i % height * strides[b]]);
      slices.add(
          new HeatMap(
              sliceTitle(title, normal, "=", axes[normal][level]),
              axis(a),
              axis(b),
              axes[a],
              axes[b],
              slice,
              scale));
    }
    return slices;
  }

  /**
   * For a value at each point. In 3D, each panel shows the fifth of them nearest a middle plane.
   */
  public static List<Panel> atPoints(
      String title, Points points, double[] values, ColourScale scale) {
    int[] all = IntStream.range(0, points.size()).toArray();
    if (points.dimension() == 1) {
      return List.of(
          new Plot(title, axis(0), Axis.linear("")).points("", along(points, 0, all), values));
    }
    if (points.dimension() == 2) {
      return List.of(
          new PointCloud(
              title,
              axis(0),
              axis(1),
              along(points, 0, all),
              along(points, 1, all),
              values,
              scale));
    }
    List<Panel> slabs = new ArrayList<>();
    for (int normal = 2; normal >= 0; normal--) {
      int a = normal == 0 ? 1 : 0;
      int b = normal == 2 ? 1 : 2;
      double[] depth = along(points, normal, all);
      Ruler extent = Ruler.spanning(false, List.of(depth));
      double middle = (extent.low() + extent.high()) / 2;
      // The nearest come last, and so lie on top.
      int[] near =
          Arrays.stream(all)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> -Math.abs(depth[i] - middle)))
              .skip(Math.max(0, all.length - Math.max(200, all.length / 5)))
              .mapToInt(i -> i)
              .toArray();
      slabs.add(
          new PointCloud(
              sliceTitle(title, normal, "≈", middle),
              axis(a),
              axis(b),
              along(points, a, near),
              along(points, b, near),
              Arrays.stream(near).mapToDouble(i -> values[i]).toArray(),
              scale));
    }
    return slabs;
  }

  /** For a vector whose entries have no position. */
  public static List<Panel> byIndex(String title, double[] values) {
    double[] indices = IntStream.rangeClosed(1, values.length).asDoubleStream().toArray();
    return List.of(
        new Plot(title, Axis.linear("index"), Axis.linear("coefficient"))
            .points("", indices, values));
  }

  /** The axis x, y or z. */
  public static Axis axis(int direction) {
    return Axis.linear(NAMES.get(direction));
  }

  /** A title that says where a slice was taken. */
  public static String sliceTitle(String title, int normal, String relation, double level) {
    return "%s, %s %s %s".formatted(title, NAMES.get(normal), relation, Numbers.rounded(level, 4));
  }

  private static int nearestMiddle(double[] nodes) {
    double middle = (nodes[0] + nodes[nodes.length - 1]) / 2;
    return IntStream.range(0, nodes.length)
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(nodes[i] - middle)))
        .orElseThrow();
  }

  private static double[] along(Points points, int direction, int[] chosen) {
    return Arrays.stream(chosen).mapToDouble(i -> points.get(i, direction)).toArray();
  }
}
