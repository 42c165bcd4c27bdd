package dev.riesz.output.picture;

import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.ElementShape;
import java.util.Optional;

/** The unit square as 3 × 3 squares without the middle one, each cut into two triangles. */
final class PunchedSquare implements Domain {
  private static final int HOLE = 4;

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public double lower(int axis) {
    return 0;
  }

  @Override
  public double upper(int axis) {
    return 1;
  }

  @Override
  public int elementCount() {
    return 16;
  }

  @Override
  public ElementShape shape(int element) {
    return ElementShape.TRIANGLE;
  }

  @Override
  public int[] corners(int element) {
    int square = element / 2 < HOLE ? element / 2 : element / 2 + 1;
    int first = square / 3 * 4 + square % 3;
    return element % 2 == 0
        ? new int[] {first, first + 1, first + 4}
        : new int[] {first + 5, first + 4, first + 1};
  }

  @Override
  public double[] position(int element, double... reference) {
    int column = corners(element)[0] % 4;
    int row = corners(element)[0] / 4;
    int sign = element % 2 == 0 ? 1 : -1;
    return new double[] {(column + sign * reference[0]) / 3, (row + sign * reference[1]) / 3};
  }

  @Override
  public Optional<Location> locate(double... point) {
    int column = Math.min(2, (int) (3 * point[0]));
    int row = Math.min(2, (int) (3 * point[1]));
    int square = 3 * row + column;
    int element = 2 * (square < HOLE ? square : square - 1);
    double x = 3 * point[0] - column;
    double y = 3 * point[1] - row;
    return Optional.of(
            x + y <= 1 ? new Location(element, x, y) : new Location(element + 1, 1 - x, 1 - y))
        .filter(found -> square != HOLE);
  }
}
