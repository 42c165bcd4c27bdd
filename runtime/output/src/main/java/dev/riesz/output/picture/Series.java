package dev.riesz.output.picture;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** One curve or set of points of a {@link Plot}. */
record Series(String label, double[] x, double[] y, Style style, Color colour) {
  enum Style {
    LINE,
    DASHED,
    POINTS
  }

  Series {
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          "'%s' has %s values of x and %s of y".formatted(label, x.length, y.length));
    }
  }

  static Ellipse2D dot(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  void draw(Canvas canvas, Frame frame) {
    if (style == Style.POINTS || x.length == 1) {
      drawPoints(canvas, frame);
    } else {
      drawCurve(canvas, frame);
    }
  }

  /** Whether any point, or any part of the curve, lies in a box. */
  boolean enters(Rectangle2D box, Frame frame) {
    for (int i = 0; i < x.length; i++) {
      double toX = frame.x(x[i]);
      double toY = frame.y(y[i]);
      if (box.contains(toX, toY)) {
        return true;
      } else if (i > 0 && style != Style.POINTS) {
        double fromX = frame.x(x[i - 1]);
        double fromY = frame.y(y[i - 1]);
        if (Double.isFinite(fromX + fromY + toX + toY)
            && box.intersectsLine(fromX, fromY, toX, toY)) {
          return true;
        }
      }
    }
    return false;
  }

  private void drawCurve(Canvas canvas, Frame frame) {
    Path2D path = new Path2D.Double();
    boolean joined = false;
    for (int i = 0; i < x.length; i++) {
      double across = frame.x(x[i]);
      double down = frame.y(y[i]);
      boolean placed = Math.abs(across) + Math.abs(down) < 1e6;
      if (placed && joined) {
        path.lineTo(across, down);
      } else if (placed) {
        path.moveTo(across, down);
      }
      joined = placed;
    }
    boolean dashed = style == Style.DASHED;
    canvas.stroke(path, colour, dashed ? 1.1 : 1.7, dashed);
  }

  private void drawPoints(Canvas canvas, Frame frame) {
    double radius = x.length > 2000 ? 1.1 : x.length > 200 ? 1.7 : 2.6;
    Color shade =
        new Color((colour.getRGB() & 0xffffff) | ((x.length > 200 ? 0x90 : 0xff) << 24), true);
    for (int i = 0; i < x.length; i++) {
      double across = frame.x(x[i]);
      double down = frame.y(y[i]);
      if (Double.isFinite(across + down)) {
        canvas.fill(dot(across, down, radius), shade);
      }
    }
  }
}
