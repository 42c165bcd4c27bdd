package dev.riesz.cli.internal.picture;

import dev.riesz.api.BadInputException;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/** Panels in rows under a title. */
public final class Figure {
  private static final int MARGIN = 8;
  private static final int MOST_LINES = 6;
  private static final int LETTER_WIDTH = 9;
  private static final int TITLE_LINE = 25;
  private static final int NOTE_LINE = 19;
  private static final Color ALERT = new Color(0xb3261e);

  private final String title;
  private final List<Panel> panels;
  private final List<String> notes = new ArrayList<>();
  private String alert = "";
  private int columns;

  /** An empty title takes no room. Rows hold three panels, or two if there are four in all. */
  public Figure(String title, List<? extends Panel> panels) {
    this.title = title;
    this.panels = List.copyOf(panels);
    columns = panels.size() == 4 ? 2 : 3;
  }

  public static Figure of(String title, Panel... panels) {
    return new Figure(title, List.of(panels));
  }

  /** Adds a line below the title. */
  public Figure note(String line) {
    notes.add(line);
    return this;
  }

  /** Puts a red banner below the title. */
  public Figure alert(String line) {
    alert = line;
    return this;
  }

  public Figure columns(int count) {
    columns = count;
    return this;
  }

  /** Refuses a machine on which Java cannot draw text. Call it before long work. */
  public static void checkDrawable() {
    try {
      new Figure("", List.of()).note("0").png();
    } catch (LinkageError | InternalError | java.awt.AWTError | RuntimeException e) {
      throw new BadInputException(
          "This Java cannot draw text, which pictures need. Install a font and its libraries (on Debian: fontconfig, fonts-dejavu-core, libharfbuzz0b), or write .vtu or .csv.",
          e);
    }
  }

  /** The width in points, which is how wide a page should show it. */
  public int width() {
    return Math.min(columns, panels.size()) * cellWidth() + 2 * MARGIN;
  }

  public byte[] png() {
    return Png.encode(render());
  }

  private BufferedImage render() {
    int header =
        MARGIN
            + (lines(title).size() + lines(alert).size()) * TITLE_LINE
            + notes.size() * NOTE_LINE;
    int height = header;
    for (int first = 0; first < panels.size(); first += columns) {
      height += rowHeight(first);
    }
    int scale = Canvas.PIXELS_PER_POINT;
    BufferedImage image =
        new BufferedImage(width() * scale, height * scale, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(scale, scale);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    Canvas canvas = new Canvas(graphics);
    drawHeader(canvas);
    int top = header;
    for (int i = 0; i < panels.size(); i++) {
      top += i > 0 && i % columns == 0 ? rowHeight(i - columns) : 0;
      panels.get(i).draw(canvas.moved(MARGIN + i % columns * cellWidth(), top));
    }
    graphics.dispose();
    return image;
  }

  private void drawHeader(Canvas canvas) {
    double centre = width() / 2.0;
    double room = Math.max(1, width() - 2 * MARGIN);
    double top = MARGIN;
    for (String line : lines(title)) {
      canvas.text(line, Canvas.Type.TITLE, Canvas.INK, centre, top + 13, Canvas.CENTRE, room);
      top += TITLE_LINE;
    }
    for (String note : notes) {
      canvas.text(note, Canvas.Type.LABEL, Canvas.MUTED, centre, top + 7, Canvas.CENTRE, room);
      top += NOTE_LINE;
    }
    List<String> banner = lines(alert);
    canvas.fill(new Rectangle2D.Double(0, top, width(), banner.size() * TITLE_LINE), ALERT);
    for (String line : banner) {
      canvas.text(line, Canvas.Type.HEADING, Color.WHITE, centre, top + 12, Canvas.CENTRE, room);
      top += TITLE_LINE;
    }
  }

  /** Breaks long text after commas and colons, so that no parameter falls off a title. */
  private List<String> lines(String text) {
    List<String> lines = new ArrayList<>();
    for (String clause : text.split("(?<=[,:]) | (?=at )", -1)) {
      int last = lines.size() - 1;
      if (last >= 0
          && (lines.size() == MOST_LINES
              || (lines.get(last).length() + clause.length()) * LETTER_WIDTH < width())) {
        lines.set(last, lines.get(last) + " " + clause);
      } else if (!clause.isEmpty()) {
        lines.add(clause);
      }
    }
    return lines;
  }

  private int cellWidth() {
    return (int) panels.stream().mapToDouble(Panel::width).max().orElse(0);
  }

  private int rowHeight(int first) {
    return (int)
        panels.stream().skip(first).limit(columns).mapToDouble(Panel::height).max().orElse(0);
  }
}
