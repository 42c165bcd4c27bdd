package dev.riesz.output.picture;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The labels of a plot. They go where the frame holds no data, or else below it. */
final class Legend {
  private static final int ROW = 16;
  private static final int MOST_ROWS = 16;
  private static final int SYMBOL = 40;
  private static final int INSET = 8;

  /** The clear space around the box, which is more than the radius of a point. */
  private static final int CLEARANCE = 4;

  private final List<Series> named;
  private final Rectangle2D box;

  Legend(List<Series> series, Frame frame) {
    named = series.stream().filter(one -> !one.label().isEmpty()).limit(MOST_ROWS).toList();
    double text =
        named.stream()
            .mapToDouble(one -> Canvas.textWidth(one.label(), Canvas.Type.TICK.font()))
            .max()
            .orElse(0);
    Rectangle2D area = frame.area();
    double width = Math.min(area.getWidth() - 2 * INSET, text + SYMBOL);
    double height = named.size() * ROW + 6;
    box =
        named.isEmpty()
            ? new Rectangle2D.Double()
            : places(area, width, height).stream()
                .filter(area::contains)
                .filter(place -> series.stream().noneMatch(one -> one.enters(padded(place), frame)))
                .findFirst()
                .orElse(
                    new Rectangle2D.Double(
                        area.getCenterX() - width / 2, frame.height(), width, height));
  }

  Rectangle2D box() {
    return box;
  }

  double bottom() {
    return box.getMaxY() + INSET;
  }

  void draw(Canvas canvas) {
    if (named.isEmpty()) {
      return;
    }
    canvas.fill(box, Color.WHITE);
    canvas.stroke(box, Canvas.GRID, 0.8, false);
    double x = box.getX();
    double y = box.getY() + 11;
    for (Series one : named) {
      if (one.style() == Series.Style.POINTS) {
        canvas.fill(Series.dot(x + 17, y, 3), one.colour());
      } else {
        boolean dashed = one.style() == Series.Style.DASHED;
        canvas.stroke(new Line2D.Double(x + 6, y, x + 27, y), one.colour(), 1.5, dashed);
      }
      double room = box.getWidth() - SYMBOL + 1;
      canvas.text(one.label(), Canvas.Type.TICK, Canvas.INK, x + 33, y, Canvas.LEFT, room);
      y += ROW;
    }
  }

  /** Along the top, along the bottom, and then halfway up. */
  private static List<Rectangle2D> places(Rectangle2D area, double width, double height) {
    List<Rectangle2D> places = new ArrayList<>();
    for (double down : new double[] {0, 1, 0.5}) {
      for (double across : new double[] {1, 0, 0.5}) {
        places.add(
            new Rectangle2D.Double(
                area.getX() + INSET + across * (area.getWidth() - width - 2 * INSET),
                area.getY() + INSET + down * (area.getHeight() - height - 2 * INSET),
                width,
                height));
      }
    }
    return places;
  }

  private static Rectangle2D padded(Rectangle2D box) {
    return new Rectangle2D.Double(
        box.getX() - CLEARANCE,
        box.getY() - CLEARANCE,
        box.getWidth() + 2 * CLEARANCE,
        box.getHeight() + 2 * CLEARANCE);
  }
}
