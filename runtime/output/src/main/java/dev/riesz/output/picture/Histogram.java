package dev.riesz.output.picture;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;

/** How often values fall in each of some bins. */
public final class Histogram extends Panel {
  private final String title;
  private final Axis axis;
  private final double[] edges;
  private final double[] counts;

  /** The edges are the ascending ends of the bins, one more than there are counts. */
  public Histogram(String title, Axis axis, double[] edges, double[] counts) {
    this.title = title;
    this.axis = axis;
    this.edges = edges.clone();
    this.counts = counts.clone();
  }

  /** What stands above it. */
  public String title() {
    return title;
  }

  /** The ends of the bins. */
  public double[] edges() {
    return edges.clone();
  }

  /** How many values fall in each bin. */
  public double[] counts() {
    return counts.clone();
  }

  /** Bins the values that the axis can show, in equal steps on its scale. */
  public static Histogram of(String title, Axis axis, double[] values) {
    Ruler range = Ruler.spanning(axis.logarithmic(), List.of(values));
    int bins = (int) Math.max(5, Math.min(41, Math.sqrt(values.length))) | 1;
    double[] counts = new double[bins];
    for (double value : values) {
      double fraction = range.fraction(value);
      if (Double.isFinite(fraction)) {
        counts[Math.max(0, Math.min(bins - 1, (int) (fraction * bins)))]++;
      }
    }
    double[] edges = new double[bins + 1];
    for (int i = 0; i <= bins; i++) {
      double edge = range.low() + (range.high() - range.low()) * i / bins;
      edges[i] = axis.logarithmic() ? Math.pow(10, edge) : edge;
    }
    return new Histogram(title, axis, edges, counts);
  }

  @Override
  double width() {
    return Frame.LEFT + Plot.WIDTH + Frame.RIGHT;
  }

  @Override
  double height() {
    return Frame.TOP + Plot.HEIGHT + Frame.BOTTOM;
  }

  @Override
  void draw(Canvas canvas) {
    double tallest = Math.max(4, Arrays.stream(counts).max().orElse(0));
    Frame frame =
        new Frame(
            Plot.WIDTH,
            Plot.HEIGHT,
            axis.fit(List.of(edges)),
            Ruler.between(0, 1.05 * tallest),
            false);
    frame.drawGrid(canvas);
    Canvas inside = canvas.clipped(frame.area());
    for (int i = 0; i < counts.length; i++) {
      double left = frame.x(edges[i]);
      double top = frame.y(counts[i]);
      Rectangle2D bar =
          new Rectangle2D.Double(left, top, frame.x(edges[i + 1]) - left, frame.y(0) - top);
      inside.fill(bar, new Color(0x2f86bd));
      inside.stroke(bar, Color.WHITE, 0.5, false);
    }
    frame.drawAxes(canvas, title, axis.label(), "count");
  }
}
