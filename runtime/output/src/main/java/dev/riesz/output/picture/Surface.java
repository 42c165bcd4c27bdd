package dev.riesz.output.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Where a {@link Canvas} ends up: pixels, or SVG. Coordinates are in points. */
interface Surface {
  Surface transformed(AffineTransform transform);

  Surface clipped(Rectangle2D area);

  void fill(Shape shape, Color colour);

  void stroke(Shape shape, Color colour, BasicStroke pen);

  /** Stretches an image over an area. */
  void image(BufferedImage image, Rectangle2D area);

  /** Writes on the baseline y. The anchor is the share of the text that lies left of x. */
  void text(String text, Font font, Color colour, double x, double y, double anchor);
}
