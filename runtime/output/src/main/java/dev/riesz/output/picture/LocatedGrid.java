package dev.riesz.output.picture;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The element that holds each point of a grid. On a mesh, finding it costs more than evaluating a
 * field there, so it is found once for all the fields, pictures and frames of a domain.
 */
final class LocatedGrid {
  /** No value refers to its domain, so an entry goes when its domain does. */
  private static final Cache<Domain, Map<String, LocatedGrid>> KNOWN =
      CacheBuilder.newBuilder().weakKeys().softValues().build();

  private final double[][] axes;
  private final List<Domain.Location> locations = new ArrayList<>();

  /** For each point, its place in {@link #locations}, or NaN outside the domain. */
  private final double[] places;

  private LocatedGrid(Domain domain, double[][] axes) {
    this.axes = axes;
    Field recorder =
        new Field() {
          @Override
          public double at(double... point) {
            return 0;
          }

          @Override
          public double inElement(Domain.Location location, double... point) {
            synchronized (locations) {
              locations.add(location);
              return locations.size() - 1;
            }
          }
        };
    places = domain.sample(recorder, axes);
  }

  static LocatedGrid of(Domain domain, double[][] axes) {
    return KNOWN
        .asMap()
        .computeIfAbsent(domain, unused -> new ConcurrentHashMap<>())
        .computeIfAbsent(Arrays.deepToString(axes), unused -> new LocatedGrid(domain, axes));
  }

  /** A number for each point inside the domain, and NaN for each outside. */
  double[] mask() {
    return places;
  }

  /** What {@link Domain#sample} gives. */
  double[] sample(Domain domain, Field field) {
    // A domain that located nothing, such as a box, has a faster way of its own.
    if (locations.isEmpty()) {
      return domain.sample(field, axes);
    }
    double[] values = new double[places.length];
    double[] point = new double[axes.length];
    for (int i = 0; i < values.length; i++) {
      int rest = i;
      for (int d = axes.length - 1; d >= 0; d--) {
        point[d] = axes[d][rest % axes[d].length];
        rest /= axes[d].length;
      }
      values[i] =
          Double.isNaN(places[i])
              ? Double.NaN
              : field.inElement(locations.get((int) places[i]), point);
    }
    return values;
  }
}
