package dev.riesz.output.internal;

import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.ElementShape;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where to sample a domain along a line. */
public final class Sections {
  private static final int PIXELS = 560;

  private Sections() {}

  /** The middle of the bounding box along an axis. */
  public static double middle(Domain domain, int axis) {
    return (domain.lower(axis) + domain.upper(axis)) / 2;
  }

  /**
   * Evenly spaced coordinates. None is on the boundary, where a layer far thinner than a pixel
   * would be smeared over one.
   */
  public static double[] centres(Domain domain, int axis, int count) {
    double length = domain.upper(axis) - domain.lower(axis);
    return IntStream.range(0, count)
        .mapToDouble(i -> domain.lower(axis) + length * (i + 0.5) / count)
        .toArray();
  }

  /** A grid that is one line along x, through the middle, and resolves pixels and elements. */
  public static double[][] alongX(Domain domain) {
    double[][] line = new double[domain.dimension()][];
    Arrays.setAll(line, d -> new double[] {middle(domain, d)});
    double[] ends =
        IntStream.range(0, domain.elementCount())
            .boxed()
            .flatMapToDouble(element -> Arrays.stream(spanOnLine(domain, element, line)))
            .sorted()
            .distinct()
            .toArray();
    int parts = ends.length > 2000 ? 1 : 8;
    DoubleStream between =
        IntStream.range(0, Math.max(0, ends.length - 1) * parts)
            .mapToDouble(
                i ->
                    ends[i / parts]
                        + (ends[i / parts + 1] - ends[i / parts]) * (i % parts) / parts);
    line[0] =
        Stream.of(
                between,
                DoubleStream.of(domain.upper(0)),
                Arrays.stream(centres(domain, 0, PIXELS)))
            .flatMapToDouble(positions -> positions)
            .sorted()
            .toArray();
    return line;
  }

  /** The range of x of an element whose corners lie on both sides of the line; or else nothing. */
  private static double[] spanOnLine(Domain domain, int element, double[][] line) {
    ElementShape shape = domain.shape(element);
    double[] low = new double[line.length];
    double[] high = new double[line.length];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
    double[] reference = new double[line.length];
    for (int corner = 0; corner < shape.corners(); corner++) {
      for (int d = 0; d < line.length; d++) {
        reference[d] = shape.corner(corner, d);
      }
      double[] at = domain.position(element, reference);
      Arrays.setAll(low, d -> Math.min(low[d], at[d]));
      Arrays.setAll(high, d -> Math.max(high[d], at[d]));
    }
    boolean crossed =
        IntStream.range(1, line.length)
            .allMatch(d -> low[d] <= line[d][0] && line[d][0] <= high[d]);
    return crossed ? new double[] {low[0], high[0]} : new double[0];
  }
}
