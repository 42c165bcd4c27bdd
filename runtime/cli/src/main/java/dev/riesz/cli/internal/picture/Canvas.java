package dev.riesz.cli.internal.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** The few drawing operations that panels need, in points. */
public final class Canvas {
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

  private final Graphics2D graphics;

  Canvas(Graphics2D graphics) {
    this.graphics = graphics;
  }

  Canvas moved(double x, double y) {
    Graphics2D copy = (Graphics2D) graphics.create();
    copy.translate(x, y);
    return new Canvas(copy);
  }

  /** A canvas whose x axis points up from (x, y). */
  Canvas upright(double x, double y) {
    Canvas copy = moved(x, y);
    copy.graphics.rotate(-Math.PI / 2);
    return copy;
  }

  Canvas clipped(Shape area) {
    Canvas copy = moved(0, 0);
    copy.graphics.clip(area);
    return copy;
  }

  void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  void stroke(Shape shape, Color colour, double width, boolean dashed) {
    graphics.setColor(colour);
    graphics.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashed ? new float[] {5, 3} : null,
            0));
    graphics.draw(shape);
  }

  void line(double x0, double y0, double x1, double y1, Color colour) {
    stroke(new Line2D.Double(x0, y0, x1, y1), colour, 0.8, false);
  }

  /** Fills an area pixel by pixel; the colours come row by row from the top. */
  void raster(Rectangle2D area, int columns, int[] colours) {
    int rows = colours.length / columns;
    BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, columns, rows, colours);
    graphics.drawImage(
        image,
        (int) area.getX(),
        (int) area.getY(),
        (int) area.getWidth(),
        (int) area.getHeight(),
        null);
  }

  double textWidth(String text, Type type) {
    return type.font().getStringBounds(text, graphics.getFontRenderContext()).getWidth();
  }

  /** Writes one line, centred on y. Text wider than its room is shrunk, and then cut short. */
  void text(String text, Type type, Color colour, double x, double y, double anchor, double room) {
    String shown =
        text.substring(0, Math.min(text.length(), LONGEST_TEXT)).replaceAll("\\p{Cntrl}", " ");
    while (shown.length() > 2 && textWidth(shown, type) * SMALLEST_SHRINK > room) {
      shown = shown.substring(0, shown.length() - 2) + "…";
    }
    double width = textWidth(shown, type);
    double shrink = width > room ? room / width : 1;
    graphics.setFont(type.font().deriveFont((float) (type.size * shrink)));
    graphics.setColor(colour);
    graphics.drawString(
        shown, (float) (x - anchor * width * shrink), (float) (y + 0.36 * type.size * shrink));
  }
}
