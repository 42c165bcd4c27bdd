package dev.riesz.output.picture;

import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.ElementShape;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The outlines of a plane domain's elements, or of a solid's elements where a plane cuts them. */
final class ElementMap extends Panel {
  private static final Color INSIDE = new Color(0xe3eef7);
  private static final Color EDGES = new Color(0x14437f);

  /** A side is drawn as curved if its middle is further than this from the chord, in points. */
  private static final double BULGE = 0.05;

  private final String title;
  private final Domain domain;
  private final Frame frame;
  private final int across;
  private final int up;
  private final double level;

  /** {@code across} and {@code up} are the axes shown, and {@code level} the third coordinate. */
  ElementMap(String title, Domain domain, Frame frame, int across, int up, double level) {
    this.title = title;
    this.domain = domain;
    this.frame = frame;
    this.across = across;
    this.up = up;
    this.level = level;
  }

  @Override
  double width() {
    return frame.widthWithColourBar();
  }

  @Override
  double height() {
    return frame.height();
  }

  @Override
  void draw(Canvas canvas) {
    Path2D outlines = new Path2D.Float();
    int shown = 0;
    for (int element = 0; element < domain.elementCount(); element++) {
      if (domain.dimension() == 2) {
        outline(element, outlines);
        shown++;
      } else if (cut(element, outlines)) {
        shown++;
      }
    }
    double spacing = Math.sqrt(frame.area().getWidth() * frame.area().getHeight() / shown);
    Canvas inside = canvas.clipped(frame.area());
    inside.fill(outlines, INSIDE);
    inside.stroke(outlines, EDGES, Math.max(0.15, Math.min(0.6, spacing / 14)), false);
    frame.drawAxes(canvas, title, Panels.axis(across).label(), Panels.axis(up).label());
  }

  private void outline(int element, Path2D path) {
    ElementShape shape = domain.shape(element);
    Point2D from = place(domain.position(element, corner(shape, 0)));
    path.moveTo(from.getX(), from.getY());
    for (int side = 0; side < shape.corners(); side++) {
      double[] start = corner(shape, side);
      double[] end = corner(shape, (side + 1) % shape.corners());
      Point2D to = place(domain.position(element, end));
      Point2D middle = place(domain.position(element, mix(start, end, 0.5)));
      double dx = middle.getX() - (from.getX() + to.getX()) / 2;
      double dy = middle.getY() - (from.getY() + to.getY()) / 2;
      if (Math.hypot(dx, dy) > BULGE) {
        // A parabola's control point is twice as far from the chord as its middle is.
        path.quadTo(middle.getX() + dx, middle.getY() + dy, to.getX(), to.getY());
      } else {
        path.lineTo(to.getX(), to.getY());
      }
      from = to;
    }
    path.closePath();
  }

  /** Adds the polygon in which the plane meets an element, whose edges are taken as straight. */
  private boolean cut(int element, Path2D path) {
    ElementShape shape = domain.shape(element);
    int normal = 3 - across - up;
    double[][] corners = new double[shape.corners()][];
    Arrays.setAll(corners, i -> domain.position(element, corner(shape, i)));
    List<Point2D> crossings = new ArrayList<>();
    for (int i = 0; i < corners.length; i++) {
      for (int j = 0; j < corners.length; j++) {
        double below = corners[i][normal];
        double above = corners[j][normal];
        if (below <= level && level < above && isEdge(shape, i, j)) {
          crossings.add(place(mix(corners[i], corners[j], (level - below) / (above - below))));
        }
      }
    }
    if (crossings.isEmpty()) {
      return false;
    }
    double x = crossings.stream().mapToDouble(Point2D::getX).average().orElseThrow();
    double y = crossings.stream().mapToDouble(Point2D::getY).average().orElseThrow();
    crossings.sort(Comparator.comparingDouble(at -> Math.atan2(at.getY() - y, at.getX() - x)));
    path.moveTo(crossings.get(0).getX(), crossings.get(0).getY());
    crossings.stream().skip(1).forEach(at -> path.lineTo(at.getX(), at.getY()));
    path.closePath();
    return true;
  }

  private static boolean isEdge(ElementShape shape, int one, int other) {
    return shape.isSimplex()
        || IntStream.range(0, 3).filter(d -> shape.corner(one, d) != shape.corner(other, d)).count()
            == 1;
  }

  private static double[] corner(ElementShape shape, int corner) {
    double[] reference = new double[shape.dimension()];
    Arrays.setAll(reference, d -> shape.corner(corner, d));
    return reference;
  }

  private static double[] mix(double[] from, double[] to, double share) {
    double[] between = new double[from.length];
    Arrays.setAll(between, d -> from[d] + share * (to[d] - from[d]));
    return between;
  }

  private Point2D place(double[] position) {
    return new Point2D.Double(frame.x(position[across]), frame.y(position[up]));
  }
}
