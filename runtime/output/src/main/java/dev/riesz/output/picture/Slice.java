package dev.riesz.output.picture;

import dev.riesz.api.BadInputException;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.output.internal.FieldValues;
import dev.riesz.output.internal.Sections;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plane of a domain, sampled as finely as a picture shows it: all of it in 2D, or a cut across an
 * axis in 3D.
 */
final class Slice {
  private static final int FEWEST_SAMPLES = 280;
  private static final int MOST_SAMPLES = 560;

  /** The samples along each side in a first look for holes. */
  private static final int GLANCE = 64;

  private static final int ARROW_SPACING = 20;

  private final Domain domain;
  private final int normal;
  private final double level;
  private final int across;
  private final int up;
  private final Frame frame;
  private final double[][] grid;

  private Slice(Domain domain, int normal, double level) {
    this.domain = domain;
    this.normal = normal;
    this.level = level;
    across = normal == 0 ? 1 : 0;
    up = normal == 2 ? 1 : 2;
    Ruler width = Ruler.between(domain.lower(across), domain.upper(across));
    Ruler height = Ruler.between(domain.lower(up), domain.upper(up));
    boolean full = shareInside() == 1;
    if (domain.dimension() == 3) {
      frame = Frame.ofCut(width, height, domain.upper(normal) - domain.lower(normal));
    } else {
      frame = full ? Frame.toScale(width, height) : Frame.toShape(width, height);
    }
    if (full) {
      grid = grid(samplesAlong(across), samplesAlong(up));
    } else {
      // An outline needs every pixel.
      grid =
          grid(
              (int) (frame.area().getWidth() * Canvas.PIXELS_PER_POINT),
              (int) (frame.area().getHeight() * Canvas.PIXELS_PER_POINT));
    }
  }

  /**
   * The whole of a plane domain, or three cuts through the middle of a solid, across z, y and x.
   */
  static List<Slice> through(Domain domain) {
    return (domain.dimension() == 2 ? Stream.of(2) : Stream.of(2, 1, 0))
        .map(normal -> nearMiddle(domain, normal))
        .toList();
  }

  /** The cut through a solid on which one coordinate, 0 for x to 2 for z, has a value. */
  static Slice at(Domain domain, int axis, double value) {
    if (domain.dimension() != 3 || axis < 0 || axis > 2) {
      throw new BadInputException("A cut needs a domain in 3D, and the axis 0, 1 or 2.");
    }
    return new Slice(domain, axis, value);
  }

  /** Each component's values over the plane. They are NaN outside. */
  double[][] sample(List<Field> components) {
    LocatedGrid located = LocatedGrid.of(domain, grid);
    return components.stream().map(part -> located.sample(domain, part)).toArray(double[][]::new);
  }

  /**
   * A map of a sampled scalar, or of a sampled vector's length. It is white outside the domain, and
   * grey where a value is not finite.
   *
   * @param arrows a vector whose part in the plane is drawn on top; anything else draws nothing
   */
  Panel map(String title, double[][] components, ColourScale scale, List<Field> arrows) {
    double[] values = FieldValues.magnitude(components);
    return new HeatMap(
        titled(title),
        Panels.axis(across).label(),
        Panels.axis(up).label(),
        frame,
        new HeatMap.Raster(
            grid[up].length,
            values,
            Arrays.stream(values).anyMatch(Double::isNaN)
                ? LocatedGrid.of(domain, grid).mask()
                : values),
        scale.covering(values),
        arrows.size() == domain.dimension() ? arrows(arrows) : new Path2D.Double());
  }

  /** The outlines of the elements in this plane. */
  Panel elements(String title) {
    return new ElementMap(titled(title), domain, frame, across, up, level);
  }

  private String titled(String title) {
    return domain.dimension() == 2 ? title : Panels.sliceTitle(title, normal, "=", level);
  }

  private Shape arrows(List<Field> vector) {
    double[][] tails =
        grid(
            (int) frame.area().getWidth() / ARROW_SPACING,
            (int) frame.area().getHeight() / ARROW_SPACING);
    double[] right = domain.sample(vector.get(across), tails);
    double[] upward = domain.sample(vector.get(up), tails);
    double[] lengths = new double[right.length];
    Arrays.setAll(lengths, i -> Math.hypot(right[i], upward[i]));
    double longest = Arrays.stream(lengths).filter(Double::isFinite).max().orElse(0);
    Path2D arrow = new Path2D.Double(new Line2D.Double(-0.5, 0, 0.5, 0));
    arrow.moveTo(0.22, 0.16);
    arrow.lineTo(0.5, 0);
    arrow.lineTo(0.22, -0.16);
    Path2D all = new Path2D.Double();
    for (int i = 0; i < lengths.length; i++) {
      if (Double.isFinite(lengths[i]) && lengths[i] > 0.02 * longest) {
        double x = frame.x(tails[across][i / tails[up].length]);
        double y = frame.y(tails[up][i % tails[up].length]);
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        // In the frame's own proportions, so that an arrow along a wall is drawn along it.
        place.rotate(
            right[i] / (domain.upper(across) - domain.lower(across)) * frame.area().getWidth(),
            -upward[i] / (domain.upper(up) - domain.lower(up)) * frame.area().getHeight());
        double size = 0.9 * ARROW_SPACING * Math.sqrt(lengths[i] / longest);
        place.scale(size, size);
        all.append(arrow.getPathIterator(place), false);
      }
    }
    return all;
  }

  /** If the middle plane misses the domain, as between two bodies, the nearest that does not. */
  private static Slice nearMiddle(Domain domain, int normal) {
    if (domain.dimension() == 2) {
      return new Slice(domain, normal, 0);
    }
    double middle = Sections.middle(domain, normal);
    Slice slice = new Slice(domain, normal, middle);
    return slice.shareInside() > 0
        ? slice
        : new Slice(
            domain,
            normal,
            IntStream.range(0, domain.elementCount())
                .mapToObj(element -> domain.centre(element)[normal])
                .min(Comparator.comparingDouble(level -> Math.abs(level - middle)))
                .orElse(middle));
  }

  private double shareInside() {
    double[] glance = LocatedGrid.of(domain, grid(GLANCE, GLANCE)).mask();
    return (double) Arrays.stream(glance).filter(Double::isFinite).count() / glance.length;
  }

  /** Six for each element that the plane's middle line meets, within limits. */
  private int samplesAlong(int axis) {
    double[] point = new double[domain.dimension()];
    Arrays.setAll(point, d -> d == normal ? level : Sections.middle(domain, d));
    Set<Integer> met = new HashSet<>();
    for (double coordinate : Sections.centres(domain, axis, MOST_SAMPLES)) {
      point[axis] = coordinate;
      domain.locate(point).ifPresent(found -> met.add(found.element()));
    }
    return Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, 6 * (met.size() + 1)));
  }

  private double[][] grid(int columns, int rows) {
    double[][] axes = new double[domain.dimension()][];
    Arrays.setAll(
        axes,
        d ->
            d == normal
                ? new double[] {level}
                : Sections.centres(domain, d, d == across ? columns : rows));
    return axes;
  }
}
