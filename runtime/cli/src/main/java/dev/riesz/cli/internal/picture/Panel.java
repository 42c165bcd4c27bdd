package dev.riesz.cli.internal.picture;

/** One plot of a {@link Figure}. Lengths are in points; a point is two pixels. */
public interface Panel {
  /** The width, with axes and colour bar. */
  double width();

  /** The height, with title and axes. */
  double height();

  /** Draws with the top left corner at the canvas's origin. */
  void draw(Canvas canvas);
}
