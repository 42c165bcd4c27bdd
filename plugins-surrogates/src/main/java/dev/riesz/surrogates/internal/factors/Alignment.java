package dev.riesz.surrogates.internal.factors;

import dev.riesz.surrogates.internal.dense.Svd;
import dev.riesz.surrogates.internal.dense.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Makes singular vectors smooth in μ. An SVD leaves their signs free, swaps them where two values
 * cross, and turns them abruptly where two values nearly meet. So terms whose values ever come
 * close form a group, which is turned as a whole to face the same way at every point.
 */
public final class Alignment {
  /** Neighbouring values that always differ by this factor never trade their vectors. */
  private static final double GAP = 2;

  private Alignment() {}

  /**
   * Terms with the same sum at each point, which vary smoothly from point to point.
   *
   * @param terms at each point the same number of terms, descending
   * @param inputs the points
   * @param floors at each point, the value below which terms may cross unheeded
   */
  public static List<List<Triplet>> of(
      List<List<Triplet>> terms, double[][] inputs, double[] floors) {
    int[] order =
        IntStream.range(0, inputs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> Vectors.norm(inputs[i])))
            .mapToInt(i -> i)
            .toArray();
    List<Integer> ends = groupEnds(terms, floors);
    List<List<Triplet>> aligned = new ArrayList<>(terms);
    for (int k = 1; k < order.length; k++) {
      List<Triplet> neighbour = aligned.get(nearestEarlier(inputs, order, k));
      List<Triplet> turned = new ArrayList<>();
      for (int end : ends) {
        int start = turned.size();
        // A sign can be handed on from point to point, but a rotation would drift.
        List<Triplet> reference = end - start == 1 ? neighbour : aligned.get(order[0]);
        turned.addAll(turn(terms.get(order[k]).subList(start, end), reference.subList(start, end)));
      }
      aligned.set(order[k], turned);
    }
    return aligned;
  }

  private static List<Integer> groupEnds(List<List<Triplet>> terms, double[] floors) {
    int count = terms.get(0).size();
    List<Integer> ends = new ArrayList<>();
    for (int end = 1; end <= count; end++) {
      boolean apart = true;
      for (int point = 0; end < count && point < floors.length; point++) {
        double next = terms.get(point).get(end).value();
        apart &= next < floors[point] || terms.get(point).get(end - 1).value() > GAP * next;
      }
      if (apart) {
        ends.add(end);
      }
    }
    return ends;
  }

  private static int nearestEarlier(double[][] inputs, int[] order, int k) {
    return Arrays.stream(order, 0, k)
        .boxed()
        .min(Comparator.comparingDouble(i -> Vectors.squaredDistance(inputs[order[k]], inputs[i])))
        .orElseThrow();
  }

  /** Procrustes' rotation of the right vectors, which for one vector is a sign. */
  private static List<Triplet> turn(List<Triplet> group, List<Triplet> reference) {
    DMatrixRMaj overlaps = new DMatrixRMaj(group.size(), group.size());
    for (int i = 0; i < group.size(); i++) {
      for (int j = 0; j < group.size(); j++) {
        overlaps.set(i, j, Vectors.dot(reference.get(i).right(), group.get(j).right()));
      }
    }
    Svd svd = Svd.of(overlaps);
    DMatrixRMaj rotation = CommonOps_DDRM.mult(svd.u(), svd.vt(), null);
    List<Triplet> turned = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      double[] left = new double[group.get(0).left().length];
      double[] right = new double[group.get(0).right().length];
      for (int j = 0; j < group.size(); j++) {
        Vectors.addScaled(rotation.get(i, j) * group.get(j).value(), group.get(j).left(), left);
        Vectors.addScaled(rotation.get(i, j), group.get(j).right(), right);
      }
      double value = Vectors.norm(left);
      Vectors.scale(value > 0 ? 1 / value : 0, left);
      turned.add(new Triplet(value, left, right));
    }
    return turned;
  }
}
