package dev.riesz.api.problem;

import java.util.Arrays;
import java.util.Optional;

/** A scalar function of position, safe to call from any thread. */
@FunctionalInterface
public interface Field {
  /** The value at a point of the domain. */
  double at(double... point);

  /**
   * The value at a point whose place in this field's own domain is known. A field on a mesh
   * overrides it to skip the search.
   */
  default double inElement(Domain.Location location, double... point) {
    return at(point);
  }

  /** The values on a tensor grid, given by each axis's coordinates. The last axis runs fastest. */
  default double[] onGrid(double[]... axes) {
    double[] values =
        new double
            [Arrays.stream(axes).mapToInt(axis -> axis.length).reduce(1, Math::multiplyExact)];
    double[] point = new double[axes.length];
    for (int index = 0; index < values.length; index++) {
      int rest = index;
      for (int d = axes.length - 1; d >= 0; d--) {
        point[d] = axes[d][rest % axes[d].length];
        rest /= axes[d].length;
      }
      values[index] = at(point);
    }
    return values;
  }

  /**
   * Tells adaptive integration what a box hides. For each axis, it bounds the size of the detail
   * along that axis which a cubic would not follow: 0 where the field is smooth, the height of a
   * jump or of a narrow peak, or infinity. A field that gives no answer is searched by sampling,
   * which can miss a very narrow feature. Answer for every box or for none.
   */
  default Optional<double[]> roughness(double[] lower, double[] upper) {
    return Optional.empty();
  }
}
