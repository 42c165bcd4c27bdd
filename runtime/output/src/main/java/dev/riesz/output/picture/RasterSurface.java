package dev.riesz.output.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Draws into an image. */
record RasterSurface(Graphics2D graphics) implements Surface {
  /** Covers an image, at {@link Canvas#PIXELS_PER_POINT}. */
  static RasterSurface of(BufferedImage image) {
    Graphics2D graphics = image.createGraphics();
    graphics.scale(Canvas.PIXELS_PER_POINT, Canvas.PIXELS_PER_POINT);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return new RasterSurface(graphics);
  }

  @Override
  public Surface transformed(AffineTransform transform) {
    Graphics2D copy = (Graphics2D) graphics.create();
    copy.transform(transform);
    return new RasterSurface(copy);
  }

  @Override
  public Surface clipped(Rectangle2D area) {
    Graphics2D copy = (Graphics2D) graphics.create();
    copy.clip(area);
    return new RasterSurface(copy);
  }

  @Override
  public void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  @Override
  public void stroke(Shape shape, Color colour, BasicStroke pen) {
    graphics.setColor(colour);
    graphics.setStroke(pen);
    graphics.draw(shape);
  }

  @Override
  public void image(BufferedImage image, Rectangle2D area) {
    graphics.drawImage(
        image,
        (int) area.getX(),
        (int) area.getY(),
        (int) area.getWidth(),
        (int) area.getHeight(),
        null);
  }

  @Override
  public void text(String text, Font font, Color colour, double x, double y, double anchor) {
    graphics.setFont(font);
    graphics.setColor(colour);
    graphics.drawString(text, (float) (x - anchor * Canvas.textWidth(text, font)), (float) y);
  }
}
