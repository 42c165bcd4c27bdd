package dev.riesz.cli.internal.picture;

import java.util.List;

/** A field on a rectangle, interpolated between the nodes of a grid. */
public final class HeatMap implements Panel {
  private final String title;
  private final Axis xAxis;
  private final Axis yAxis;
  private final double[] xs;
  private final double[] ys;
  private final double[] values;
  private final ColourScale scale;
  private final Ruler across;
  private final Ruler up;
  private final Frame frame;

  /** The nodes ascend, and the value at node (i, j) is {@code values[i * ys.length + j]}. */
  public HeatMap(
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
    across = extent(xAxis, xs);
    up = extent(yAxis, ys);
    frame = Frame.toScale(across, up);
  }

  @Override
  public double width() {
    return frame.widthWithColourBar();
  }

  @Override
  public double height() {
    return frame.height();
  }

  @Override
  public void draw(Canvas canvas) {
    Between[] columns = locate(xs, across, frame.area().getWidth());
    Between[] rows = locate(ys, up, frame.area().getHeight());
    int[] colours = new int[columns.length * rows.length];
    for (int row = 0; row < rows.length; row++) {
      paintRow(rows[rows.length - 1 - row], columns, colours, row * columns.length);
    }
    canvas.raster(frame.area(), columns.length, colours);
    frame.drawAxes(canvas, title, xAxis.label(), yAxis.label());
    frame.drawColourBar(canvas, scale);
  }

  private void paintRow(Between y, Between[] columns, int[] colours, int start) {
    for (int column = 0; column < columns.length; column++) {
      Between x = columns[column];
      int left = x.below() * ys.length;
      int right = x.above() * ys.length;
      colours[start + column] =
          scale.rgb(
              x.mix(
                  y.mix(values[left + y.below()], values[left + y.above()]),
                  y.mix(values[right + y.below()], values[right + y.above()])));
    }
  }

  /** Where a pixel's centre lies between two nodes. */
  private record Between(int below, int above, double weight) {
    double mix(double lower, double upper) {
      return lower + weight * (upper - lower);
    }
  }

  private static Between[] locate(double[] nodes, Ruler ruler, double points) {
    Between[] pixels = new Between[(int) (points * Canvas.PIXELS_PER_POINT)];
    int below = 0;
    for (int i = 0; i < pixels.length; i++) {
      double position = ruler.low() + (i + 0.5) / pixels.length * (ruler.high() - ruler.low());
      while (below + 1 < nodes.length && nodes[below + 1] <= position) {
        below++;
      }
      int above = position < nodes[below] ? below : Math.min(below + 1, nodes.length - 1);
      double weight =
          above == below ? 0 : (position - nodes[below]) / (nodes[above] - nodes[below]);
      pixels[i] = new Between(below, above, weight);
    }
    return pixels;
  }

  private static Ruler extent(Axis axis, double[] nodes) {
    return Double.isNaN(axis.from())
        ? Ruler.spanning(false, List.of(nodes))
        : Ruler.between(axis.from(), axis.to());
  }
}
