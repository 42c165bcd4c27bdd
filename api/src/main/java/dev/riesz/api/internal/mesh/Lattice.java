package dev.riesz.api.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The evenly spaced points of a reference cell. */
public final class Lattice {
  private Lattice() {}

  /** Each point's steps along each axis, with so many steps to an edge. The first runs fastest. */
  public static List<int[]> of(CellKind kind, int steps) {
    List<int[]> points = new ArrayList<>();
    int count = (int) Math.pow(steps + 1, kind.dimension());
    for (int number = 0; number < count; number++) {
      int[] index = new int[kind.dimension()];
      int rest = number;
      for (int d = 0; d < index.length; d++) {
        index[d] = rest % (steps + 1);
        rest /= steps + 1;
      }
      if (!kind.isSimplex() || Arrays.stream(index).sum() <= steps) {
        points.add(index);
      }
    }
    return points;
  }

  /** A point's reference coordinates. */
  public static double[] position(int[] index, int steps) {
    return Arrays.stream(index).mapToDouble(step -> (double) step / steps).toArray();
  }
}
