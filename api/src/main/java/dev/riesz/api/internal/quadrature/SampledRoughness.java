package dev.riesz.api.internal.quadrature;

import dev.riesz.api.problem.Field;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Measures the roughness of a function that cannot bound its own: how far it is, at some check
 * points, from the polynomial through its values at a box's Gauss points.
 */
final class SampledRoughness implements Field {
  private static final Gauss GAUSS = new Gauss(6);

  /** The ends, since a jump may lie outside all Gauss points, and where the mass is estimated. */
  private static final double[] CHECKS =
      DoubleStream.concat(DoubleStream.of(0, 1), Arrays.stream(Subdivision.ROUGH_GUESS.nodes))
          .toArray();

  private static final double ROUNDING = 1e-12;

  private final Field f;
  private final double[][] searched;

  /** The ascending coordinates of a search are checked too, so that what it found stays found. */
  SampledRoughness(Field f, double[][] searched) {
    this.f = f;
    this.searched = searched;
  }

  @Override
  public double at(double... point) {
    return f.at(point);
  }

  @Override
  public double[] onGrid(double[]... axes) {
    return f.onGrid(axes);
  }

  @Override
  public Optional<double[]> roughness(double[] lower, double[] upper) {
    double[][] checks = new double[lower.length][];
    Band[] interpolation = new Band[lower.length];
    for (int d = 0; d < lower.length; d++) {
      double from = lower[d];
      double width = upper[d] - from;
      checks[d] = width == 0 ? new double[] {from} : checks(searched[d], from, upper[d]);
      interpolation[d] =
          width == 0
              ? Band.dense(new double[][] {{1}})
              : Band.dense(
                  Arrays.stream(checks[d])
                      .mapToObj(x -> GAUSS.interpolation((x - from) / width))
                      .toArray(double[][]::new));
    }
    double[] expected = Band.applyAll(interpolation, f.onGrid(GAUSS.pointsIn(lower, upper)));
    double[] found = f.onGrid(checks);
    double largest = 0;
    for (int i = 0; i < found.length; i++) {
      double gap = Math.abs(found[i] - expected[i]);
      if (Double.isFinite(gap) && gap > ROUNDING * Math.abs(found[i])) {
        largest = Math.max(largest, gap);
      }
    }
    double[] roughness = new double[lower.length];
    Arrays.fill(roughness, largest);
    return Optional.of(roughness);
  }

  private static double[] checks(double[] searched, double from, double to) {
    return DoubleStream.concat(
            Arrays.stream(CHECKS).map(t -> from + t * (to - from)),
            Arrays.stream(searched, place(searched, from), place(searched, to)))
        .toArray();
  }

  private static int place(double[] ascending, double x) {
    int found = Arrays.binarySearch(ascending, x);
    return found >= 0 ? found : -found - 1;
  }
}
