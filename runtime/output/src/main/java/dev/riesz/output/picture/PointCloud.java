package dev.riesz.output.picture;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Values at scattered positions in a plane, as dots that shrink where they crowd. */
final class PointCloud extends Panel {
  private static final int BUCKET = 12;

  private final String title;
  private final Axis xAxis;
  private final Axis yAxis;
  private final double[] xs;
  private final double[] ys;
  private final double[] values;
  private final ColourScale scale;
  private final Frame frame;

  PointCloud(
      String title,
      Axis xAxis,
      Axis yAxis,
      double[] xs,
      double[] ys,
      double[] values,
      ColourScale scale) {
    this.title = title;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
    this.xs = xs;
    this.ys = ys;
    this.values = values;
    this.scale = scale;
    frame = Frame.toScale(xAxis.fit(List.of(xs)), yAxis.fit(List.of(ys)));
  }

  @Override
  double width() {
    return frame.widthWithColourBar();
  }

  @Override
  double height() {
    return frame.height();
  }

  @Override
  void draw(Canvas canvas) {
    Map<Integer, List<Integer>> buckets = new TreeMap<>();
    for (int i = 0; i < xs.length; i++) {
      int bucket = 1000 * (int) (frame.x(xs[i]) / BUCKET) + (int) (frame.y(ys[i]) / BUCKET);
      buckets.computeIfAbsent(bucket, unused -> new ArrayList<>()).add(i);
    }
    // Large dots go first, so that they cannot hide the detail where the mesh is fine.
    List<List<Integer>> sparseFirst = new ArrayList<>(buckets.values());
    sparseFirst.sort(Comparator.comparingInt(List::size));
    Canvas inside = canvas.clipped(frame.area());
    for (List<Integer> bucket : sparseFirst) {
      double radius = Math.max(0.9, Math.min(3.6, 0.6 * BUCKET / Math.sqrt(bucket.size())));
      for (int i : bucket) {
        inside.fill(
            Series.dot(frame.x(xs[i]), frame.y(ys[i]), radius), new Color(scale.rgb(values[i])));
      }
    }
    frame.drawAxes(canvas, title, xAxis.label(), yAxis.label());
    frame.drawColourBar(canvas, scale);
  }
}
