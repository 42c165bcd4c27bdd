package dev.riesz.output.picture;

import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Points;
import dev.riesz.api.text.Numbers;
import dev.riesz.output.internal.FieldValues;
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
    return field(domain, field, ColourScale.fitted());
  }

  /** The same, in colours that other panels may share. */
  public static List<Panel> field(Domain domain, NamedField field, ColourScale scale) {
    if (domain.dimension() > 1) {
      return Slice.through(domain).stream().map(slice -> map(slice, field, scale)).toList();
    }
    List<Field> parts = field.components();
    double[][] line = Sections.alongX(domain);
    Plot plot = new Plot(field.name(), axis(0), scale.axis(""));
    for (int d = 0; d < parts.size(); d++) {
      plot.line(parts.size() == 1 ? "" : NAMES.get(d), line[0], domain.sample(parts.get(d), line));
    }
    return List.of(plot);
  }

  /** The cut through a solid on which one coordinate, 0 for x to 2 for z, has a value. */
  public static Panel cut(
      Domain domain, int axis, double value, NamedField field, ColourScale scale) {
    return map(Slice.at(domain, axis, value), field, scale);
  }

  /** A field, the exact one, and their difference under a title of its own. */
  public static List<Panel> againstExact(
      Domain domain, NamedField field, NamedField exact, String errorTitle) {
    if (domain.dimension() == 1) {
      double[] xs = Sections.alongX(domain)[0];
      double[][] values = {domain.sample(field.components().get(0), xs)};
      double[][] truth = {domain.sample(exact.components().get(0), xs)};
      return List.of(
          new Plot(field.name(), axis(0), Axis.linear(""))
              .line("computed", xs, values[0])
              .reference("exact", xs, truth[0]),
          new Plot(errorTitle, axis(0), Axis.linear("computed − exact"))
              .line("", xs, FieldValues.difference(values, truth)[0]));
    }
    ColourScale shared = ColourScale.fitted();
    ColourScale errors =
        field.components().size() == 1 ? ColourScale.signed() : ColourScale.fitted();
    List<Panel> panels = new ArrayList<>();
    for (Slice slice : Slice.through(domain)) {
      double[][] values = slice.sample(field.components());
      double[][] truth = slice.sample(exact.components());
      panels.add(slice.map(field.name(), values, shared, field.components()));
      panels.add(slice.map(exact.name(), truth, shared, exact.components()));
      panels.add(slice.map(errorTitle, FieldValues.difference(values, truth), errors, List.of()));
    }
    return panels;
  }

  /** The outlines of the elements, on the same planes as a field's maps. A line has none. */
  public static List<Panel> elements(String title, Domain domain) {
    return domain.dimension() == 1
        ? List.of()
        : Slice.through(domain).stream().map(slice -> slice.elements(title)).toList();
  }

  /** The leaves of a hierarchical matrix, coloured by rank. */
  public static Panel blockTree(String title, BlockLayout layout) {
    return new BlockMap(title, layout);
  }

  /**
   * For a value at each point. In 3D, each panel shows the fifth of them nearest a middle plane.
   */
  public static List<Panel> atPoints(String title, Points points, double[] values) {
    return atPoints(title, points, values, ColourScale.fitted());
  }

  /** The same, in colours that other panels may share. */
  public static List<Panel> atPoints(
      String title, Points points, double[] values, ColourScale colours) {
    ColourScale scale = colours.covering(values);
    int[] all = IntStream.range(0, points.size()).toArray();
    if (points.dimension() == 1) {
      return List.of(
          new Plot(title, axis(0), scale.axis("")).points("", along(points, 0, all), values));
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
    return byIndex(title, values, ColourScale.fitted());
  }

  /** The same, on an axis that other panels may share. */
  public static List<Panel> byIndex(String title, double[] values, ColourScale scale) {
    double[] indices = IntStream.rangeClosed(1, values.length).asDoubleStream().toArray();
    return List.of(
        new Plot(title, Axis.linear("index"), scale.axis("coefficient"))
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

  private static Panel map(Slice slice, NamedField field, ColourScale scale) {
    return slice.map(field.name(), slice.sample(field.components()), scale, field.components());
  }

  private static double[] along(Points points, int direction, int[] chosen) {
    return Arrays.stream(chosen).mapToDouble(i -> points.get(i, direction)).toArray();
  }
}
