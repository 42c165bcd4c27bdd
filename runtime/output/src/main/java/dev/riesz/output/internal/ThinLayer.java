package dev.riesz.output.internal;

import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Points;
import dev.riesz.api.problem.Tessellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A short section across a layer that is too thin to be seen in a picture of the whole domain.
 *
 * @param centre a point in the layer
 * @param direction the unit vector in which the field rises
 * @param reach how far the section goes to either side
 */
public record ThinLayer(Domain domain, double[] centre, double[] direction, double reach) {
  /** A rise over the field's whole range is hard to see in less than this share of the domain. */
  private static final double VISIBLE = 1.0 / 150;

  /**
   * The total variation that makes a layer, as a share of that of a full jump across the domain. A
   * singular point is steep too, but has far less.
   */
  private static final double LEAST_VARIATION = 0.05;

  private static final int SAMPLES = 401;

  /** A cell's steepest chord, and about its share of the total variation. */
  private record Chord(int cell, double slope, double length, double variation) {}

  /** Finds a steep place in the thin layers of a field, given also at the nodes of some cells. */
  public static Optional<ThinLayer> find(Tessellation cells, Field field, double[] values) {
    Domain domain = cells.domain();
    double size =
        IntStream.range(0, domain.dimension())
            .mapToDouble(d -> domain.upper(d) - domain.lower(d))
            .max()
            .orElseThrow();
    double range = spread(values);
    if (!(range > 1e-9 * Math.abs(values[0]))) {
      return Optional.empty();
    }
    List<Chord> steep = new ArrayList<>();
    for (int cell = 0; cell < cells.cellCount(); cell++) {
      Chord chord = steepest(cells, cell, values, size);
      if (chord.slope() * VISIBLE * size > range) {
        steep.add(chord);
      }
    }
    double total = steep.stream().mapToDouble(Chord::variation).sum();
    if (!(total > LEAST_VARIATION * range)) {
      return Optional.empty();
    }
    steep.sort(Comparator.comparingDouble(Chord::slope));
    // Nearly the steepest place, but not a singular point.
    int chosen = 0;
    for (double below = steep.get(0).variation(); below < 0.9 * total; ) {
      below += steep.get(++chosen).variation();
    }
    return across(cells, steep.get(chosen), field, 2 * VISIBLE * size);
  }

  /** The distances from the centre at which the section is sampled, as far as the domain goes. */
  public double[] distances() {
    double[] all =
        IntStream.range(0, SAMPLES)
            .mapToDouble(i -> reach * (2.0 * i / (SAMPLES - 1) - 1))
            .toArray();
    int[] inside =
        IntStream.range(0, SAMPLES)
            .filter(i -> valueAt(domain, point -> 0, centre, direction, all[i]) == 0)
            .toArray();
    return inside.length == 0
        ? all
        : Arrays.copyOfRange(all, inside[0], inside[inside.length - 1] + 1);
  }

  /** A field at the {@link #distances}; NaN outside the domain. */
  public double[] sample(Field field) {
    return Arrays.stream(distances())
        .map(s -> valueAt(domain, field, centre, direction, s))
        .toArray();
  }

  private static Chord steepest(Tessellation cells, int cell, double[] values, double size) {
    Points nodes = cells.nodes();
    int[] corners = cells.corners(cell);
    double slope = 0;
    double length = 0;
    double longest = 0;
    for (int i = 0; i < corners.length; i++) {
      for (int j = 0; j < i; j++) {
        double square = 0;
        for (int d = 0; d < nodes.dimension(); d++) {
          double step = nodes.get(corners[i], d) - nodes.get(corners[j], d);
          square += step * step;
        }
        double distance = Math.sqrt(square);
        double rise = Math.abs(values[corners[i]] - values[corners[j]]);
        longest = Math.max(longest, distance);
        if (rise > slope * distance) {
          slope = rise / distance;
          length = distance;
        }
      }
    }
    // A square is two triangles, and a cube six tetrahedra.
    int perCube =
        corners.length == nodes.dimension() + 1 ? new int[] {1, 2, 6}[nodes.dimension() - 1] : 1;
    double face = Math.pow(longest / size, nodes.dimension() - 1) / perCube;
    return new Chord(cell, slope, length, slope * length * face);
  }

  /** Along the gradient in a cell, and no longer than it takes to hold nearly all of the rise. */
  private static Optional<ThinLayer> across(
      Tessellation cells, Chord chord, Field field, double widest) {
    Domain domain = cells.domain();
    int[] corners = cells.corners(chord.cell());
    double[] centre = new double[domain.dimension()];
    Arrays.setAll(
        centre,
        d ->
            Arrays.stream(corners).mapToDouble(node -> cells.nodes().get(node, d)).sum()
                / corners.length);
    double[] gradient = new double[centre.length];
    double step = chord.length() / 100;
    for (int d = 0; d < centre.length; d++) {
      double[] axis = new double[centre.length];
      axis[d] = 1;
      gradient[d] =
          valueAt(domain, field, centre, axis, step) - valueAt(domain, field, centre, axis, -step);
    }
    double length = Arrays.stream(gradient).reduce(0, Math::hypot);
    if (!(length > 0)) {
      return Optional.empty();
    }
    double[] direction = Arrays.stream(gradient).map(part -> part / length).toArray();
    ThinLayer layer = new ThinLayer(domain, centre, direction, widest);
    double[] values = layer.sample(field);
    while (layer.reach > 2 * chord.length()) {
      ThinLayer closer = new ThinLayer(domain, centre, direction, layer.reach / 2);
      double[] closerValues = closer.sample(field);
      if (spread(closerValues) < 0.98 * spread(values)) {
        break;
      }
      layer = closer;
      values = closerValues;
    }
    return Optional.of(layer);
  }

  private static double valueAt(
      Domain domain, Field field, double[] from, double[] direction, double distance) {
    double[][] point = new double[from.length][];
    Arrays.setAll(point, d -> new double[] {from[d] + distance * direction[d]});
    return domain.sample(field, point)[0];
  }

  private static double spread(double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
