package dev.riesz.output.picture;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;

/** The box that data is drawn in, with its title, axes and colour bar. */
final class Frame {
  static final int LEFT = 68;
  static final int RIGHT = 22;
  static final int COLOUR_BAR = 62;
  static final int TOP = 30;
  static final int BOTTOM = 46;

  private final Rectangle2D area;
  private final Ruler across;
  private final Ruler up;
  private final boolean downwards;

  Frame(int width, int height, Ruler across, Ruler up, boolean downwards) {
    this.area = new Rectangle2D.Double(LEFT, TOP, width, height);
    this.across = across;
    this.up = up;
    this.downwards = downwards;
  }

  /** A frame with the domain's own proportions, as far as those leave it readable. */
  static Frame toScale(Ruler across, Ruler up) {
    double aspect = (across.high() - across.low()) / (up.high() - up.low());
    double shown = Math.max(0.5, Math.min(3, aspect));
    int height = (int) (280 / Math.pow(Math.max(1, shown), 0.25));
    return new Frame((int) (height * shown), height, across, up, false);
  }

  /**
   * As {@link #toScale}, but true to more extreme proportions, so that a round hole stays round.
   */
  static Frame toShape(Ruler across, Ruler up) {
    double aspect = (across.high() - across.low()) / (up.high() - up.low());
    double shown = Math.max(0.2, Math.min(10, aspect));
    double longer =
        Math.min(720, 280 * Math.pow(Math.max(shown, 1 / shown), shown > 1 ? 0.75 : 0.35));
    return new Frame(
        (int) (longer * Math.min(1, shown)),
        (int) (longer / Math.max(1, shown)),
        across,
        up,
        false);
  }

  /**
   * A cut through a solid of some depth, on the scale of its other cuts unless that is too thin.
   */
  static Frame ofCut(Ruler across, Ruler up, double depth) {
    double width = across.high() - across.low();
    double height = up.high() - up.low();
    double longest = Math.max(depth, Math.max(width, height));
    double shortest = Math.min(depth, Math.min(width, height));
    double scale = Math.min(380, 280 * Math.sqrt(longest / shortest)) / longest;
    return new Frame(
        (int) Math.max(90, Math.rint(scale * width)),
        (int) Math.max(90, Math.rint(scale * height)),
        across,
        up,
        false);
  }

  Rectangle2D area() {
    return area;
  }

  double widthWithColourBar() {
    return area.getMaxX() + COLOUR_BAR + RIGHT;
  }

  double height() {
    return area.getMaxY() + BOTTOM;
  }

  double x(double value) {
    return xAt(across.fraction(value));
  }

  double y(double value) {
    return yAt(up.fraction(value));
  }

  void drawGrid(Canvas canvas) {
    for (Ruler.Tick tick : ticksAcross()) {
      double x = xAt(tick.fraction());
      canvas.line(x, TOP, x, area.getMaxY(), Canvas.GRID);
    }
    for (Ruler.Tick tick : ticksUp()) {
      double y = yAt(tick.fraction());
      canvas.line(LEFT, y, area.getMaxX(), y, Canvas.GRID);
    }
  }

  void drawAxes(Canvas canvas, String title, String xLabel, String yLabel) {
    double bottom = area.getMaxY();
    canvas.stroke(area, Canvas.INK, 0.8, false);
    for (Ruler.Tick tick : ticksAcross()) {
      double x = xAt(tick.fraction());
      canvas.line(x, bottom, x, bottom + 4, Canvas.INK);
      canvas.text(tick.label(), Canvas.Type.TICK, Canvas.INK, x, bottom + 13, Canvas.CENTRE, 50);
    }
    double widest = 0;
    for (Ruler.Tick tick : ticksUp()) {
      double y = yAt(tick.fraction());
      canvas.line(LEFT - 4, y, LEFT, y, Canvas.INK);
      canvas.text(tick.label(), Canvas.Type.TICK, Canvas.INK, LEFT - 7, y, Canvas.RIGHT, 44);
      widest =
          Math.max(widest, Math.min(44, Canvas.textWidth(tick.label(), Canvas.Type.TICK.font())));
    }
    double centre = area.getCenterX();
    canvas.text(
        title,
        Canvas.Type.HEADING,
        Canvas.INK,
        centre,
        TOP - 14,
        Canvas.CENTRE,
        Math.max(area.getWidth() + 2 * RIGHT, Math.min(220, 2 * centre)));
    canvas.text(
        xLabel, Canvas.Type.LABEL, Canvas.INK, centre, bottom + 31, Canvas.CENTRE, area.getWidth());
    double beside = LEFT - widest - 17;
    if (yLabel.length() == 1) {
      canvas.text(
          yLabel, Canvas.Type.LABEL, Canvas.INK, beside, area.getCenterY(), Canvas.CENTRE, 16);
    } else {
      canvas
          .upright(beside, area.getCenterY())
          .text(yLabel, Canvas.Type.LABEL, Canvas.INK, 0, 0, Canvas.CENTRE, area.getHeight());
    }
  }

  void drawColourBar(Canvas canvas, ColourScale scale) {
    Rectangle2D bar = new Rectangle2D.Double(area.getMaxX() + 12, TOP, 12, area.getHeight());
    int[] colours = new int[(int) bar.getHeight()];
    Arrays.setAll(colours, row -> scale.rgbAt(1 - (row + 0.5) / colours.length));
    canvas.raster(bar, 1, colours);
    canvas.stroke(bar, Canvas.INK, 0.6, false);
    for (Ruler.Tick tick :
        scale.ruler().ticks(Math.max(3, Math.min(8, (int) (bar.getHeight() / 22))))) {
      double y = bar.getMaxY() - tick.fraction() * bar.getHeight();
      canvas.line(bar.getMaxX(), y, bar.getMaxX() + 3, y, Canvas.INK);
      canvas.text(
          tick.label(), Canvas.Type.TICK, Canvas.INK, bar.getMaxX() + 6, y, Canvas.LEFT, 52);
    }
  }

  private List<Ruler.Tick> ticksAcross() {
    return across.ticks(Math.max(3, (int) (area.getWidth() / 50)));
  }

  private List<Ruler.Tick> ticksUp() {
    return up.ticks(Math.max(3, (int) (area.getHeight() / 36)));
  }

  private double xAt(double fraction) {
    return LEFT + fraction * area.getWidth();
  }

  private double yAt(double fraction) {
    return TOP + (downwards ? fraction : 1 - fraction) * area.getHeight();
  }
}
