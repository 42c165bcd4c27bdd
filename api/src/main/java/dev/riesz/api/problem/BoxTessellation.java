package dev.riesz.api.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A finer box. It lists its nodes only if asked, and samples a field by the fast {@link
 * Field#onGrid}.
 */
final class BoxTessellation implements Tessellation {
  private final BoxDomain box;
  private final BoxDomain fine;
  private final int parts;

  // Threads that race to list them list the same.
  private volatile @Nullable Points nodes;

  BoxTessellation(BoxDomain box, int parts) {
    this.box = box;
    this.parts = parts;
    double[][] axes = new double[box.dimension()][];
    Arrays.setAll(axes, d -> subdivide(box.breakpoints(d), parts));
    fine = new BoxDomain(axes);
  }

  private static double[] subdivide(double[] ends, int parts) {
    double[] nodes = new double[(ends.length - 1) * parts + 1];
    Arrays.setAll(
        nodes,
        i ->
            i % parts == 0
                ? ends[i / parts]
                : ends[i / parts] + (ends[i / parts + 1] - ends[i / parts]) * (i % parts) / parts);
    return nodes;
  }

  @Override
  public Domain domain() {
    return box;
  }

  @Override
  public Points nodes() {
    Points known = nodes;
    if (known == null) {
      known = listNodes();
      nodes = known;
    }
    return known;
  }

  private Points listNodes() {
    int dimension = box.dimension();
    int count =
        IntStream.range(0, dimension).map(d -> fine.elements(d) + 1).reduce(1, Math::multiplyExact);
    double[] coordinates = new double[count * dimension];
    for (int node = 0; node < count; node++) {
      int rest = node;
      for (int d = dimension - 1; d >= 0; d--) {
        double[] axis = fine.breakpoints(d);
        coordinates[node * dimension + d] = axis[rest % axis.length];
        rest /= axis.length;
      }
    }
    return new Points(dimension, coordinates);
  }

  @Override
  public int cellCount() {
    return fine.elementCount();
  }

  @Override
  public int element(int cell) {
    int[] index = fine.index(cell);
    int element = 0;
    for (int d = 0; d < index.length; d++) {
      element = element * box.elements(d) + index[d] / parts;
    }
    return element;
  }

  @Override
  public int[] corners(int cell) {
    return fine.corners(cell);
  }

  @Override
  public double[] sample(Field field) {
    return field.onGrid(axes().toArray(double[][]::new));
  }

  @Override
  public Field interpolate(double[] values) {
    ElementShape shape = fine.shape(0);
    return point -> {
      Domain.Location at = fine.locate(point).orElse(null);
      if (at == null) {
        return Double.NaN;
      }
      int[] corners = fine.corners(at.element());
      double[] reference = at.reference();
      double sum = 0;
      for (int corner = 0; corner < corners.length; corner++) {
        sum += shape.weight(corner, reference) * values[corners[corner]];
      }
      return sum;
    };
  }

  @Override
  public List<double[]> axes() {
    return IntStream.range(0, box.dimension()).mapToObj(d -> fine.breakpoints(d).clone()).toList();
  }
}
