package dev.riesz.api.problem;

import java.util.Arrays;
import java.util.Optional;

/**
 * Where a problem is posed, as a set of elements. Probes, pictures and files know no more of its
 * geometry than this. Elements may be curved and of mixed shapes, and may leave holes. Any thread
 * may call it, and its {@code toString()} counts its elements in words: "3210 triangles".
 */
public interface Domain {
  /** A box, cut at these ascending coordinates. The last direction's elements run fastest. */
  static Domain box(double[]... breakpoints) {
    return new BoxDomain(breakpoints);
  }

  /** 1, 2 or 3. */
  int dimension();

  /** The least coordinate of the domain along an axis. */
  double lower(int axis);

  /** The greatest coordinate of the domain along an axis. */
  double upper(int axis);

  /** The number of elements. */
  int elementCount();

  /** The shape of an element. */
  ElementShape shape(int element);

  /** The numbers of an element's corners, in its shape's order. Neighbours share numbers. */
  int[] corners(int element);

  /** Maps a point of the reference element into space. */
  double[] position(int element, double... reference);

  /** The inverse of {@link #position}; empty outside. The boundary counts as inside. */
  Optional<Location> locate(double... point);

  /** Whether a point is in the domain or on its boundary. */
  default boolean contains(double... point) {
    return locate(point).isPresent();
  }

  /** The middle of an element. */
  default double[] centre(int element) {
    double[] reference = new double[dimension()];
    ElementShape shape = shape(element);
    Arrays.fill(reference, shape.isSimplex() ? 1.0 / shape.corners() : 0.5);
    return position(element, reference);
  }

  /** As {@link Field#onGrid}, for a grid that may leave the domain. Values outside are NaN. */
  default double[] sample(Field field, double[]... axes) {
    Field masked =
        point -> locate(point).map(found -> field.inElement(found, point)).orElse(Double.NaN);
    return masked.onGrid(axes);
  }

  /** Straight-sided cells that show polynomials of a degree, as far as a size limit allows. */
  default Tessellation tessellate(int degree) {
    // In the plane, even linear elements are halved, so that a curved side shows.
    int wanted = dimension() == 1 ? 8 * degree : dimension() == 2 ? Math.max(2, degree) : degree;
    return new ElementTessellation(this, CutElement.affordableParts(this, wanted));
  }

  /** The bytes of a Gmsh file of these elements and their groups, if they come from a mesh. */
  default Optional<byte[]> gmsh() {
    return Optional.empty();
  }

  /** A point, given by an element and by coordinates in its reference element. */
  final class Location {
    private final int element;
    private final double[] reference;

    /** Keeps the array, which must not change afterwards. */
    public Location(int element, double... reference) {
      this.element = element;
      this.reference = reference;
    }

    /** The element's number. */
    public int element() {
      return element;
    }

    /** A copy of the coordinates in the reference element. */
    public double[] reference() {
      return reference.clone();
    }
  }
}
