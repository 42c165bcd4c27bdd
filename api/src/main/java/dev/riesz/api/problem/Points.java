package dev.riesz.api.problem;

import dev.riesz.api.BadInputException;
import java.util.Arrays;

/** An immutable list of positions, one for each basis function. */
public final class Points {
  private final int dimension;
  private final double[] coordinates;

  /** Takes the coordinates point by point: x₀, y₀, x₁, y₁ and so on. */
  public Points(int dimension, double[] coordinates) {
    if (dimension < 1 || dimension > 3 || coordinates.length % dimension != 0) {
      throw new BadInputException(
          "%s coordinates do not make points in %s dimensions. Give 1, 2 or 3 for each point."
              .formatted(coordinates.length, dimension));
    }
    if (!Arrays.stream(coordinates).allMatch(Double::isFinite)) {
      throw new BadInputException(
          "A point has a coordinate that is not finite. Give numbers only.");
    }
    this.dimension = dimension;
    this.coordinates = coordinates.clone();
  }

  /** 1, 2 or 3. */
  public int dimension() {
    return dimension;
  }

  /** The number of points. */
  public int size() {
    return coordinates.length / dimension;
  }

  /** One coordinate of one point. */
  public double get(int point, int axis) {
    return coordinates[point * dimension + axis];
  }
}
