package dev.riesz.cli.internal.picture;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Curves and scattered points. Values that cannot be placed, such as NaN, leave a gap. */
public final class Plot implements Panel {
  static final int WIDTH = 340;
  static final int HEIGHT = 280;

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};

  private static final int LEGEND_ROW = 16;
  private static final int MOST_IN_LEGEND = 10;

  private enum Style {
    LINE,
    DASHED,
    POINTS
  }

  private record Series(String label, double[] x, double[] y, Style style, Color colour) {}

  private final String title;
  private final Axis xAxis;
  private final Axis yAxis;
  private final List<Series> series = new ArrayList<>();
  private int coloured;
  private int plotWidth = WIDTH;
  private int plotHeight = HEIGHT;

  public Plot(String title, Axis xAxis, Axis yAxis) {
    this.title = title;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
  }

  /** Sets the size of the box that holds the data. */
  public Plot sized(int width, int height) {
    plotWidth = width;
    plotHeight = height;
    return this;
  }

  /** Adds a curve. An empty label keeps it out of the legend. */
  public Plot line(String label, double[] x, double[] y) {
    series.add(new Series(label, x, y, Style.LINE, nextColour()));
    return this;
  }

  /** Adds a curve against 1, 2, 3 and so on. */
  public Plot line(String label, double[] y) {
    return line(label, IntStream.rangeClosed(1, y.length).asDoubleStream().toArray(), y);
  }

  /** Adds a dark, dashed curve to compare with, such as an exact solution. */
  public Plot reference(String label, double[] x, double[] y) {
    series.add(new Series(label, x, y, Style.DASHED, Canvas.INK));
    return this;
  }

  /** Adds scattered points. */
  public Plot points(String label, double[] x, double[] y) {
    series.add(new Series(label, x, y, Style.POINTS, nextColour()));
    return this;
  }

  @Override
  public double width() {
    return Frame.LEFT + plotWidth + Frame.RIGHT;
  }

  @Override
  public double height() {
    return Frame.TOP + plotHeight + Frame.BOTTOM;
  }

  @Override
  public void draw(Canvas canvas) {
    Frame frame =
        new Frame(
            plotWidth,
            plotHeight,
            xAxis.fit(series.stream().map(Series::x).toList()),
            yAxis.fit(series.stream().map(Series::y).toList()),
            false);
    frame.drawGrid(canvas);
    Canvas inside = canvas.clipped(frame.area());
    for (Series one : series) {
      if (one.style() == Style.POINTS || one.x().length == 1) {
        drawPoints(inside, frame, one);
      } else {
        drawCurve(inside, frame, one);
      }
    }
    drawLegend(canvas, frame);
    frame.drawAxes(canvas, title, xAxis.label(), yAxis.label());
  }

  private Color nextColour() {
    return new Color(COLOURS[coloured++ % COLOURS.length]);
  }

  private static void drawCurve(Canvas canvas, Frame frame, Series curve) {
    Path2D path = new Path2D.Double();
    boolean joined = false;
    for (int i = 0; i < curve.x().length; i++) {
      double x = frame.x(curve.x()[i]);
      double y = frame.y(curve.y()[i]);
      boolean placed = Math.abs(x) + Math.abs(y) < 1e6;
      if (placed && joined) {
        path.lineTo(x, y);
      } else if (placed) {
        path.moveTo(x, y);
      }
      joined = placed;
    }
    boolean dashed = curve.style() == Style.DASHED;
    canvas.stroke(path, curve.colour(), dashed ? 1.1 : 1.7, dashed);
  }

  private static void drawPoints(Canvas canvas, Frame frame, Series cloud) {
    int count = cloud.x().length;
    double radius = count > 2000 ? 1.1 : count > 200 ? 1.7 : 2.6;
    Color colour =
        new Color((cloud.colour().getRGB() & 0xffffff) | ((count > 200 ? 0x90 : 0xff) << 24), true);
    for (int i = 0; i < count; i++) {
      double x = frame.x(cloud.x()[i]);
      double y = frame.y(cloud.y()[i]);
      if (Double.isFinite(x + y)) {
        canvas.fill(dot(x, y, radius), colour);
      }
    }
  }

  private void drawLegend(Canvas canvas, Frame frame) {
    List<Series> named =
        series.stream().filter(one -> !one.label().isEmpty()).limit(MOST_IN_LEGEND).toList();
    if (named.isEmpty()) {
      return;
    }
    double room =
        Math.min(
            plotWidth - 60,
            named.stream()
                .mapToDouble(one -> canvas.textWidth(one.label(), Canvas.Type.TICK))
                .max()
                .orElse(0));
    Rectangle2D box = emptiestCorner(frame, room + 40, named.size() * LEGEND_ROW + 6);
    canvas.fill(box, new Color(0xe6ffffff, true));
    canvas.stroke(box, Canvas.GRID, 0.8, false);
    double x = box.getX();
    double y = box.getY() + 11;
    for (Series one : named) {
      if (one.style() == Style.POINTS) {
        canvas.fill(dot(x + 17, y, 3), one.colour());
      } else {
        canvas.stroke(
            new Line2D.Double(x + 6, y, x + 27, y), one.colour(), 1.5, one.style() == Style.DASHED);
      }
      canvas.text(one.label(), Canvas.Type.TICK, Canvas.INK, x + 33, y, Canvas.LEFT, room);
      y += LEGEND_ROW;
    }
  }

  private Rectangle2D emptiestCorner(Frame frame, double width, double height) {
    Rectangle2D area = frame.area();
    List<Rectangle2D> corners = new ArrayList<>();
    for (double y : new double[] {area.getY() + 8, area.getMaxY() - height - 8}) {
      for (double x : new double[] {area.getMaxX() - width - 8, area.getX() + 8}) {
        corners.add(new Rectangle2D.Double(x, y, width, height));
      }
    }
    return Collections.min(corners, Comparator.comparingInt(corner -> covered(frame, corner)));
  }

  private int covered(Frame frame, Rectangle2D box) {
    int count = 0;
    for (Series one : series) {
      for (int i = 0; i < one.x().length; i++) {
        int before = one.style() == Style.POINTS ? i : Math.max(0, i - 1);
        double x = frame.x(one.x()[i]);
        double y = frame.y(one.y()[i]);
        double fromX = frame.x(one.x()[before]);
        double fromY = frame.y(one.y()[before]);
        if (Double.isFinite(x + y + fromX + fromY) && box.intersectsLine(fromX, fromY, x, y)) {
          count++;
        }
      }
    }
    return count;
  }

  static Ellipse2D dot(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }
}
