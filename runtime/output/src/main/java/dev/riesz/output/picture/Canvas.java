package dev.riesz.output.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** The few drawing operations that panels need, in points. */
final class Canvas {
  static final int PIXELS_PER_POINT = 2;
  static final Color INK = new Color(0x20242a);
  static final Color MUTED = new Color(0x59616b);
  static final Color GRID = new Color(0xe4e7eb);

  /** The styles of text. */
  enum Type {
    TITLE(Font.BOLD, 15),
    HEADING(Font.PLAIN, 13),
    LABEL(Font.PLAIN, 12),
    TICK(Font.PLAIN, 11);

    private final int weight;
    private final int size;

    Type(int weight, int size) {
      this.weight = weight;
      this.size = size;
    }

    Font font() {
      return new Font(Font.SANS_SERIF, weight, size);
    }
  }

  static final double LEFT = 0;
  static final double CENTRE = 0.5;
  static final double RIGHT = 1;

  private static final double SMALLEST_SHRINK = 0.75;
  private static final int LONGEST_TEXT = 400;

  private static final FontRenderContext MEASURING = new FontRenderContext(null, true, true);

  private final Surface surface;

  Canvas(Surface surface) {
    this.surface = surface;
  }

  Canvas moved(double x, double y) {
    return new Canvas(surface.transformed(AffineTransform.getTranslateInstance(x, y)));
  }

  /** A canvas whose x axis points up from (x, y). */
  Canvas upright(double x, double y) {
    return new Canvas(surface.transformed(new AffineTransform(0, -1, 1, 0, x, y)));
  }

  Canvas clipped(Rectangle2D area) {
    return new Canvas(surface.clipped(area));
  }

  void fill(Shape shape, Color colour) {
    surface.fill(shape, colour);
  }

  void stroke(Shape shape, Color colour, double width, boolean dashed) {
    surface.stroke(
        shape,
        colour,
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashed ? new float[] {5, 3} : null,
            0));
  }

  void line(double x0, double y0, double x1, double y1, Color colour) {
    stroke(new Line2D.Double(x0, y0, x1, y1), colour, 0.8, false);
  }

  /** Fills an area pixel by pixel; the colours come row by row from the top. */
  void raster(Rectangle2D area, int columns, int[] colours) {
    int rows = colours.length / columns;
    BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, columns, rows, colours);
    surface.image(image, area);
  }

  static double textWidth(String text, Font font) {
    return font.getStringBounds(text, MEASURING).getWidth();
  }

  /** Writes one line, centred on y. Text wider than its room is shrunk, and then cut short. */
  void text(String text, Type type, Color colour, double x, double y, double anchor, double room) {
    Font font = type.font();
    String shown =
        text.substring(0, Math.min(text.length(), LONGEST_TEXT)).replaceAll("\\p{Cntrl}", " ");
    while (shown.length() > 2 && textWidth(shown, font) * SMALLEST_SHRINK > room) {
      shown = shown.substring(0, shown.length() - 2) + "…";
    }
    double width = textWidth(shown, font);
    double size = type.size * (width > room ? room / width : 1);
    surface.text(shown, font.deriveFont((float) size), colour, x, y + 0.36 * size, anchor);
  }
}
