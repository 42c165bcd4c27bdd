package dev.riesz.output.picture;

/** One plot of a {@link Figure}: a {@link Plot}, a {@link Histogram}, or one of {@link Panels}. */
public abstract class Panel {
  Panel() {}

  /** The width in points, with axes and colour bar. A point is two pixels. */
  abstract double width();

  /** The height in points, with title and axes. */
  abstract double height();

  /** Draws with the top left corner at the canvas's origin. */
  abstract void draw(Canvas canvas);
}
