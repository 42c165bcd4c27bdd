package dev.riesz.output.picture;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Curves and scattered points. Values that cannot be placed, such as NaN, leave a gap. */
public final class Plot extends Panel {
  static final int WIDTH = 340;
  static final int HEIGHT = 280;

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};

  private final String title;
  private final Axis xAxis;
  private final Axis yAxis;
  private final List<Series> series = new ArrayList<>();
  private int coloured;
  private int plotWidth = WIDTH;
  private int plotHeight = HEIGHT;

  /** An empty plot, to add curves and points to. */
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
    series.add(new Series(label, x, y, Series.Style.LINE, nextColour()));
    return this;
  }

  /** Adds a curve against 1, 2, 3 and so on. */
  public Plot line(String label, double[] y) {
    return line(label, IntStream.rangeClosed(1, y.length).asDoubleStream().toArray(), y);
  }

  /** Adds a dark, dashed curve to compare with, such as an exact solution. */
  public Plot reference(String label, double[] x, double[] y) {
    series.add(new Series(label, x, y, Series.Style.DASHED, Canvas.INK));
    return this;
  }

  /** Adds scattered points. */
  public Plot points(String label, double[] x, double[] y) {
    series.add(new Series(label, x, y, Series.Style.POINTS, nextColour()));
    return this;
  }

  @Override
  double width() {
    return Frame.LEFT + plotWidth + Frame.RIGHT;
  }

  @Override
  double height() {
    Frame frame = frame();
    return Math.max(frame.height(), new Legend(series, frame).bottom());
  }

  @Override
  void draw(Canvas canvas) {
    Frame frame = frame();
    frame.drawGrid(canvas);
    Canvas inside = canvas.clipped(frame.area());
    series.forEach(one -> one.draw(inside, frame));
    new Legend(series, frame).draw(canvas);
    frame.drawAxes(canvas, title, xAxis.label(), yAxis.label());
  }

  private Frame frame() {
    return new Frame(
        plotWidth,
        plotHeight,
        xAxis.fit(series.stream().map(Series::x).toList()),
        yAxis.fit(series.stream().map(Series::y).toList()),
        false);
  }

  private Color nextColour() {
    return new Color(COLOURS[coloured++ % COLOURS.length]);
  }
}
