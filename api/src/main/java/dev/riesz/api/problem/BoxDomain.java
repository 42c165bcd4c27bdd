package dev.riesz.api.problem;

import dev.riesz.api.BadInputException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** A tensor grid of elements. The last direction runs fastest, for elements and for vertices. */
final class BoxDomain implements Domain {
  private static final ElementShape[] SHAPES = {
    ElementShape.LINE, ElementShape.QUADRILATERAL, ElementShape.HEXAHEDRON
  };

  private final double[][] breakpoints;

  BoxDomain(double[][] breakpoints) {
    if (breakpoints.length < 1
        || breakpoints.length > 3
        || Arrays.stream(breakpoints).anyMatch(ends -> ends.length < 2)) {
      throw new BadInputException(
          "These breakpoints make no box. Give 1, 2 or 3 directions, with at least two in each.");
    }
    this.breakpoints = Arrays.stream(breakpoints).map(double[]::clone).toArray(double[][]::new);
  }

  /** Not a copy. */
  double[] breakpoints(int axis) {
    return breakpoints[axis];
  }

  @Override
  public int dimension() {
    return breakpoints.length;
  }

  @Override
  public double lower(int axis) {
    return breakpoints[axis][0];
  }

  @Override
  public double upper(int axis) {
    return breakpoints[axis][elements(axis)];
  }

  @Override
  public int elementCount() {
    return Arrays.stream(breakpoints)
        .mapToInt(ends -> ends.length - 1)
        .reduce(1, Math::multiplyExact);
  }

  @Override
  public ElementShape shape(int element) {
    return SHAPES[dimension() - 1];
  }

  @Override
  public int[] corners(int element) {
    int[] index = index(element);
    ElementShape shape = shape(element);
    int[] corners = new int[shape.corners()];
    for (int corner = 0; corner < corners.length; corner++) {
      for (int d = 0; d < index.length; d++) {
        corners[corner] =
            corners[corner] * breakpoints[d].length + index[d] + shape.corner(corner, d);
      }
    }
    return corners;
  }

  @Override
  public double[] position(int element, double... reference) {
    int[] index = index(element);
    double[] point = new double[index.length];
    for (int d = 0; d < point.length; d++) {
      point[d] =
          (1 - reference[d]) * breakpoints[d][index[d]]
              + reference[d] * breakpoints[d][index[d] + 1];
    }
    return point;
  }

  @Override
  public Optional<Location> locate(double... point) {
    int element = 0;
    double[] reference = new double[dimension()];
    for (int d = 0; d < reference.length; d++) {
      if (!spans(d, point[d])) {
        return Optional.empty();
      }
      double[] ends = breakpoints[d];
      int found = Arrays.binarySearch(ends, point[d]);
      int index = Math.max(0, Math.min(found < 0 ? -found - 2 : found, elements(d) - 1));
      element = element * elements(d) + index;
      reference[d] = (point[d] - ends[index]) / (ends[index + 1] - ends[index]);
    }
    return Optional.of(new Location(element, reference));
  }

  @Override
  public double[] sample(Field field, double[]... axes) {
    for (int d = 0; d < axes.length; d++) {
      for (double coordinate : axes[d]) {
        if (!spans(d, coordinate)) {
          return Domain.super.sample(field, axes);
        }
      }
    }
    return field.onGrid(axes);
  }

  @Override
  public Tessellation tessellate(int degree) {
    int wanted = Math.max(1, degree) * (dimension() == 1 ? 8 : dimension() == 2 ? 2 : 1);
    return new BoxTessellation(this, CutElement.affordableParts(this, wanted));
  }

  @Override
  public String toString() {
    return Arrays.stream(breakpoints)
        .map(ends -> Integer.toString(ends.length - 1))
        .collect(Collectors.joining(" × ", "", " elements"));
  }

  int elements(int axis) {
    return breakpoints[axis].length - 1;
  }

  /** An element's place along each direction. */
  int[] index(int element) {
    int[] index = new int[dimension()];
    int rest = element;
    for (int d = index.length - 1; d >= 0; d--) {
      index[d] = rest % elements(d);
      rest /= elements(d);
    }
    return index;
  }

  private boolean spans(int axis, double coordinate) {
    return coordinate >= lower(axis) && coordinate <= upper(axis);
  }
}
