package dev.riesz.output.picture;

import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Points;
import dev.riesz.api.text.Numbers;
import dev.riesz.output.internal.Sections;
import dev.riesz.report.BlockLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses the panels for a field: a curve in 1D, a map in 2D, and three slices in 3D. */
public final class Panels {
  private static final List<String> NAMES = List.of("x", "y", "z");

  private Panels() {}

  /** For a scalar. The title stands over each panel. */
  public static List<Panel> field(String title, Domain domain, Field field) {
    return field(domain, NamedField.of(title, field));
  }

  /** For a scalar, or for a vector's length under arrows. */
  public static List<Panel> field(Domain domain, NamedField field) {
    List<Field> parts = field.components();
    if (domain.dimension() == 1) {
      double[][] line = Sections.alongX(domain);
      Plot plot = new Plot(field.name(), axis(0), Axis.linear(""));
      for (int d = 0; d < parts.size(); d++) {
        plot.line(
            parts.size() == 1 ? "" : NAMES.get(d), line[0], domain.sample(parts.get(d), line));
      }
      return List.of(plot);
    }
    List<Slice> slices = Slice.through(domain);
    double[][] values =
        slices.stream().map(slice -> magnitude(slice, parts)).toArray(double[][]::new);
    ColourScale scale = ColourScale.spanning(values);
    return IntStream.range(0, values.length)
        .mapToObj(i -> slices.get(i).panel(field.name(), values[i], scale, parts))
        .toList();
  }

  /** The leaves of a hierarchical matrix, coloured by rank. */
  public static Panel blockTree(String title, BlockLayout layout) {
    return new BlockMap(title, layout);
  }

  /**
   * For a value at each point. In 3D, each panel shows the fifth of them nearest a middle plane.
   */
  public static List<Panel> atPoints(String title, Points points, double[] values) {
    ColourScale scale = ColourScale.spanning(values);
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
  static Axis axis(int direction) {
    return Axis.linear(NAMES.get(direction));
  }

  /** A title that says where a slice was taken. */
  static String sliceTitle(String title, int normal, String relation, double level) {
    return "%s, %s %s %s".formatted(title, NAMES.get(normal), relation, Numbers.rounded(level, 4));
  }

  /** A scalar keeps its sign. */
  private static double[] magnitude(Slice slice, List<Field> parts) {
    double[] values = slice.sample(parts.get(0));
    for (Field part : parts.subList(1, parts.size())) {
      double[] other = slice.sample(part);
      Arrays.setAll(values, i -> Math.hypot(values[i], other[i]));
    }
    return values;
  }

  private static double[] along(Points points, int direction, int[] chosen) {
    return Arrays.stream(chosen).mapToDouble(i -> points.get(i, direction)).toArray();
  }
}
