package dev.riesz.output.picture;

import dev.riesz.output.internal.Markup;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * Writes SVG elements. Curves, axes and text stay vectors, and a colour map is an embedded image.
 *
 * @param place takes this surface's coordinates to the page's
 * @param clip the attribute that clips a shape, or nothing
 */
record SvgSurface(StringBuilder out, AffineTransform place, String clip) implements Surface {
  /** A whole file, of a size in points. */
  static String document(int width, int height, Consumer<Surface> drawing) {
    StringBuilder out =
        new StringBuilder(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
            width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" stroke-linejoin="round" \
            font-family="DejaVu Sans, Helvetica, Arial, sans-serif">
            """
                .formatted(width, height));
    drawing.accept(new SvgSurface(out, new AffineTransform(), ""));
    return out.append("</svg>\n").toString();
  }

  @Override
  public Surface transformed(AffineTransform transform) {
    AffineTransform both = new AffineTransform(place);
    both.concatenate(transform);
    return new SvgSurface(out, both, clip);
  }

  @Override
  public Surface clipped(Rectangle2D area) {
    String id = "clip" + out.length();
    out.append("<clipPath id=\"" + id + "\">" + element(area) + "/></clipPath>\n");
    return new SvgSurface(out, place, " clip-path=\"url(#" + id + ")\"");
  }

  @Override
  public void fill(Shape shape, Color colour) {
    out.append(element(shape) + paint("fill", colour) + clip + "/>\n");
  }

  @Override
  public void stroke(Shape shape, Color colour, BasicStroke pen) {
    out.append(element(shape) + " fill=\"none\"" + paint("stroke", colour));
    out.append(attribute("stroke-width", pen.getLineWidth()));
    float[] dashes = pen.getDashArray();
    if (dashes != null) {
      out.append(attribute("stroke-dasharray", dashes[0], dashes[1]));
    }
    out.append(clip + "/>\n");
  }

  @Override
  public void image(BufferedImage image, Rectangle2D area) {
    Rectangle2D box = place.createTransformedShape(area).getBounds2D();
    out.append("<image" + attribute("x", box.getX()) + attribute("y", box.getY()));
    out.append(attribute("width", box.getWidth()) + attribute("height", box.getHeight()));
    out.append(" preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,");
    out.append(Base64.getEncoder().encodeToString(Png.encode(image))).append("\"/>\n");
  }

  @Override
  public void text(String text, Font font, Color colour, double x, double y, double anchor) {
    if (text.isEmpty()) {
      return;
    }
    AffineTransform at = new AffineTransform(place);
    at.translate(x, y);
    double[] matrix = new double[6];
    at.getMatrix(matrix);
    out.append("<text transform=\"matrix(" + numbers(matrix) + ")\"");
    out.append(attribute("font-size", font.getSize2D()) + paint("fill", colour));
    out.append(font.isBold() ? " font-weight=\"bold\"" : "");
    if (anchor != Canvas.LEFT) {
      out.append(" text-anchor=\"" + (anchor == Canvas.CENTRE ? "middle" : "end") + "\"");
    }
    out.append(">" + Markup.escape(text) + "</text>\n");
  }

  /** The open tag of a shape. */
  private String element(Shape shape) {
    if (shape instanceof Ellipse2D dot) {
      Point2D centre =
          place.transform(new Point2D.Double(dot.getCenterX(), dot.getCenterY()), null);
      return "<circle"
          + attribute("cx", centre.getX())
          + attribute("cy", centre.getY())
          + attribute("r", dot.getWidth() / 2);
    }
    StringBuilder path = new StringBuilder("<path d=\"");
    double[] to = new double[6];
    for (PathIterator step = shape.getPathIterator(place, 0.02); !step.isDone(); step.next()) {
      int kind = step.currentSegment(to);
      path.append(
          kind == PathIterator.SEG_CLOSE
              ? "Z"
              : (kind == PathIterator.SEG_MOVETO ? "M" : "L") + numbers(to[0], to[1]));
    }
    return path.append('"').toString();
  }

  private static String paint(String name, Color colour) {
    String hex = Integer.toHexString(colour.getRGB() | 0xff000000).substring(2);
    return " "
        + name
        + "=\"#"
        + hex
        + "\""
        + (colour.getAlpha() == 255 ? "" : attribute(name + "-opacity", colour.getAlpha() / 255.0));
  }

  private static String attribute(String name, double... values) {
    return " " + name + "=\"" + numbers(values) + "\"";
  }

  /** To a hundredth of a point. */
  private static String numbers(double... values) {
    StringJoiner text = new StringJoiner(" ");
    for (double value : values) {
      text.add(BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString());
    }
    return text.toString();
  }
}
