package dev.riesz.output.picture;

import java.awt.Color;
import java.awt.Shape;

/** A field in colours, interpolated between samples that cover the frame evenly. */
final class HeatMap extends Panel {
  private static final int OUTSIDE = 0xffffff;
  private static final Color ARROWS = new Color(0xd8ffffff, true);

  /**
   * Values column by column, each from the bottom up.
   *
   * @param mask NaN where a sample is outside the domain
   */
  record Raster(int rows, double[] values, double[] mask) {}

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final Frame frame;
  private final Raster samples;
  private final ColourScale scale;
  private final Shape overlay;

  HeatMap(
      String title,
      String xLabel,
      String yLabel,
      Frame frame,
      Raster samples,
      ColourScale scale,
      Shape overlay) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.frame = frame;
    this.samples = samples;
    this.scale = scale;
    this.overlay = overlay;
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
    Between[] columns = locate(samples.values().length / samples.rows(), frame.area().getWidth());
    Between[] rows = locate(samples.rows(), frame.area().getHeight());
    int[] colours = new int[columns.length * rows.length];
    for (int row = 0; row < rows.length; row++) {
      paintRow(rows[rows.length - 1 - row], columns, colours, row * columns.length);
    }
    canvas.raster(frame.area(), columns.length, outlined(colours, columns.length));
    canvas.stroke(overlay, ARROWS, 0.8, false);
    frame.drawAxes(canvas, title, xLabel, yLabel);
    frame.drawColourBar(canvas, scale);
  }

  private void paintRow(Between y, Between[] columns, int[] colours, int start) {
    double[] values = samples.values();
    for (int column = 0; column < columns.length; column++) {
      Between x = columns[column];
      int left = x.below() * samples.rows();
      int right = x.above() * samples.rows();
      double value =
          x.mix(
              y.mix(values[left + y.below()], values[left + y.above()]),
              y.mix(values[right + y.below()], values[right + y.above()]));
      int nearest = x.nearest() * samples.rows() + y.nearest();
      colours[start + column] =
          Double.isNaN(samples.mask()[nearest])
              ? OUTSIDE
              : scale.rgb(Double.isFinite(value) ? value : values[nearest]);
    }
  }

  /** Inks the pixels just outside the domain, so that a pale colour does not melt into a hole. */
  private static int[] outlined(int[] colours, int columns) {
    int[] inked = colours.clone();
    for (int i = 0; i < colours.length; i++) {
      if (colours[i] == OUTSIDE
          && ((i % columns > 0 && colours[i - 1] != OUTSIDE)
              || ((i + 1) % columns > 0 && colours[i + 1] != OUTSIDE)
              || (i >= columns && colours[i - columns] != OUTSIDE)
              || (i + columns < colours.length && colours[i + columns] != OUTSIDE))) {
        inked[i] = Canvas.MUTED.getRGB() & 0xffffff;
      }
    }
    return inked;
  }

  /** Where a pixel's centre lies between two samples. */
  private record Between(int below, int above, double weight) {
    double mix(double lower, double upper) {
      return lower + weight * (upper - lower);
    }

    int nearest() {
      return weight < 0.5 ? below : above;
    }
  }

  private static Between[] locate(int count, double points) {
    Between[] pixels = new Between[(int) (points * Canvas.PIXELS_PER_POINT)];
    for (int i = 0; i < pixels.length; i++) {
      double position = Math.max(0, (i + 0.5) * count / pixels.length - 0.5);
      int below = (int) position;
      pixels[i] = new Between(below, Math.min(below + 1, count - 1), position - below);
    }
    return pixels;
  }
}
