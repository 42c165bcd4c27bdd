package dev.riesz.output.picture;

import dev.riesz.api.BadInputException;
import dev.riesz.api.io.AtomicFile;
import dev.riesz.output.internal.FileNames;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Panels in rows under a title. */
public final class Figure {
  /** What {@link #write} takes. */
  public static final List<String> EXTENSIONS = List.of(".png", ".svg");

  private static final int MARGIN = 8;
  private static final int NARROWEST = 320;
  private static final int WIDEST = 1400;
  private static final int MOST_LINES = 6;
  private static final int LETTER_WIDTH = 9;
  private static final int NOTE_LETTER_WIDTH = 6;
  private static final int TITLE_LINE = 25;
  private static final int NOTE_LINE = 19;
  private static final Color ALERT = new Color(0xb3261e);

  private final String title;
  private final List<Panel> panels;
  private final List<String> notes = new ArrayList<>();
  private String alert = "";
  private int columns;

  /**
   * An empty title takes no room. Rows hold three panels, or fewer if they are wide or four in all.
   */
  public Figure(String title, List<? extends Panel> panels) {
    this.title = title;
    this.panels = List.copyOf(panels);
    columns = panels.size() == 4 ? 2 : 3;
    while (columns > 1 && width() > WIDEST) {
      columns--;
    }
  }

  /** The same, for panels given one by one. */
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

  /** Sets how many panels a row holds. */
  public Figure columns(int count) {
    columns = Math.max(1, Math.min(count, panels.size()));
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
    return Math.max(NARROWEST, left(columns) + MARGIN);
  }

  /** The bytes of a PNG file, with two pixels to a point. */
  public byte[] png() {
    int scale = Canvas.PIXELS_PER_POINT;
    BufferedImage image =
        new BufferedImage(width() * scale, height() * scale, BufferedImage.TYPE_INT_RGB);
    RasterSurface surface = RasterSurface.of(image);
    draw(surface);
    surface.graphics().dispose();
    return Png.encode(image);
  }

  /** The text of an SVG file. */
  public String svg() {
    return SvgSurface.document(width(), height(), this::draw);
  }

  /** Writes .png or .svg. An earlier file at the path stays whole until the new one is. */
  public void write(Path file) {
    byte[] bytes =
        FileNames.extension(file, EXTENSIONS).equals(".svg")
            ? svg().getBytes(StandardCharsets.UTF_8)
            : png();
    AtomicFile.write(file, out -> out.write(bytes));
  }

  private int headerHeight() {
    return MARGIN
        + (lines(title).size() + lines(alert).size()) * TITLE_LINE
        + noteLines().size() * NOTE_LINE;
  }

  private List<String> noteLines() {
    return notes.stream().flatMap(note -> lines(note, NOTE_LETTER_WIDTH).stream()).toList();
  }

  private int height() {
    int height = headerHeight();
    for (int first = 0; first < panels.size(); first += columns) {
      height += rowHeight(first);
    }
    return height;
  }

  private void draw(Surface surface) {
    Canvas canvas = new Canvas(surface);
    canvas.fill(new Rectangle2D.Double(0, 0, width(), height()), Color.WHITE);
    drawHeader(canvas);
    int top = headerHeight();
    for (int i = 0; i < panels.size(); i++) {
      top += i > 0 && i % columns == 0 ? rowHeight(i - columns) : 0;
      panels.get(i).draw(canvas.moved(left(i % columns), top));
    }
  }

  private void drawHeader(Canvas canvas) {
    double centre = width() / 2.0;
    double room = Math.max(1, width() - 2 * MARGIN);
    double top = MARGIN;
    for (String line : lines(title)) {
      canvas.text(line, Canvas.Type.TITLE, Canvas.INK, centre, top + 13, Canvas.CENTRE, room);
      top += TITLE_LINE;
    }
    for (String note : noteLines()) {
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

  private List<String> lines(String text) {
    return lines(text, LETTER_WIDTH);
  }

  /** Breaks long text after punctuation, so that no parameter falls off a title. */
  private List<String> lines(String text, int letterWidth) {
    List<String> lines = new ArrayList<>();
    for (String clause : text.split("(?<=[,:;]) | (?=at )", -1)) {
      int last = lines.size() - 1;
      if (last >= 0
          && (lines.size() == MOST_LINES
              || (lines.get(last).length() + clause.length()) * letterWidth < width())) {
        lines.set(last, lines.get(last) + " " + clause);
      } else if (!clause.isEmpty()) {
        lines.add(clause);
      }
    }
    return lines;
  }

  /** Where a column begins. Each is as wide as its widest panel. */
  private int left(int column) {
    int[] widths = new int[columns];
    for (int i = 0; i < panels.size(); i++) {
      widths[i % columns] = Math.max(widths[i % columns], (int) panels.get(i).width());
    }
    return MARGIN + Arrays.stream(widths, 0, column).sum();
  }

  private int rowHeight(int first) {
    return (int)
        panels.stream().skip(first).limit(columns).mapToDouble(Panel::height).max().orElse(0);
  }
}
