package dev.riesz.output.picture;

import dev.riesz.report.BlockLayout;
import java.awt.Color;
import java.awt.geom.Rectangle2D;

/** The leaves of a hierarchical matrix, coloured by rank. */
final class BlockMap extends Panel {
  private static final int SIDE = 340;
  private static final int KEY = 18;
  private static final Color DENSE = new Color(0xd1495b);

  private final String title;
  private final BlockLayout layout;

  BlockMap(String title, BlockLayout layout) {
    this.title = title;
    this.layout = layout;
  }

  @Override
  double width() {
    return Frame.LEFT + SIDE + Frame.COLOUR_BAR + Frame.RIGHT;
  }

  @Override
  double height() {
    return Frame.TOP + SIDE + Frame.BOTTOM + KEY;
  }

  @Override
  void draw(Canvas canvas) {
    Frame frame =
        new Frame(
            SIDE, SIDE, Ruler.between(0, layout.columns()), Ruler.between(0, layout.rows()), true);
    int highest = layout.leaves().stream().mapToInt(BlockLayout.Tile::rank).max().orElse(0);
    // A span of at least 8 keeps the colour bar's marks on whole ranks.
    ColourScale scale = ColourScale.between(0, Math.max(8, highest));
    for (BlockLayout.Tile tile : layout.leaves()) {
      double x = frame.x(tile.column());
      double y = frame.y(tile.row());
      Rectangle2D box =
          new Rectangle2D.Double(
              x,
              y,
              frame.x(tile.column() + tile.columns()) - x,
              frame.y(tile.row() + tile.rows()) - y);
      int rank = tile.rank();
      canvas.fill(
          box,
          rank == BlockLayout.Tile.DENSE
              ? DENSE
              : rank == 0 ? Color.WHITE : new Color(scale.rgb(rank)));
      double edge = Math.min(0.5, Math.min(box.getWidth(), box.getHeight()) / 12);
      canvas.stroke(box, rank == 0 ? Color.LIGHT_GRAY : Color.WHITE, edge, false);
    }
    frame.drawAxes(canvas, title, "trial function", "test function");
    frame.drawColourBar(canvas, scale);
    double y = frame.height() + 4;
    drawKey(canvas, Frame.LEFT + 40, y, DENSE, "dense");
    drawKey(canvas, Frame.LEFT + 120, y, Color.WHITE, "zero");
    drawKey(canvas, Frame.LEFT + 190, y, new Color(scale.rgbAt(0.55)), "low rank, by colour");
    canvas.text(
        "rank",
        Canvas.Type.TICK,
        Canvas.INK,
        frame.area().getMaxX() + 24,
        Frame.TOP - 12,
        Canvas.CENTRE,
        40);
  }

  private static void drawKey(Canvas canvas, double x, double y, Color colour, String label) {
    Rectangle2D swatch = new Rectangle2D.Double(x, y - 5, 10, 10);
    canvas.fill(swatch, colour);
    canvas.stroke(swatch, Canvas.MUTED, 0.5, false);
    canvas.text(label, Canvas.Type.TICK, Canvas.INK, x + 15, y, Canvas.LEFT, 130);
  }
}
