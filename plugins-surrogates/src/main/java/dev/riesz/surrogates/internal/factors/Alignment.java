package dev.riesz.surrogates.internal.factors;

import dev.riesz.surrogates.internal.dense.Svd;
import dev.riesz.surrogates.internal.dense.Vectors;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Makes singular vectors continuous in μ. An SVD fixes neither their signs, nor their order where
 * two values cross, nor their rotation where values are equal.
 */
public final class Alignment {
  private Alignment() {}

  /**
   * For each reference term, the term that continues it; a zero one if none is left.
   *
   * @param reference the aligned terms at a nearby point
   * @param terms descending
   * @param resolution values closer than this count as equal
   */
  public static List<Triplet> follow(
      List<Triplet> reference, List<Triplet> terms, double resolution) {
    Triplet[] aligned = new Triplet[reference.size()];
    for (int start = 0, end; start < terms.size(); start = end) {
      end = start + 1;
      while (end < terms.size()
          && terms.get(start).value() - terms.get(end).value()
              < Math.min(resolution, 1e-3 * terms.get(start).value())) {
        end++;
      }
      place(terms.subList(start, end), reference, aligned);
    }
    for (int i = 0; i < aligned.length; i++) {
      if (aligned[i] == null) {
        aligned[i] = new Triplet(0, reference.get(i).left(), reference.get(i).right());
      }
    }
    return List.of(aligned);
  }

  /** Gives a group of equal values the free places that it overlaps most, turned to face them. */
  private static void place(List<Triplet> group, List<Triplet> reference, Triplet[] aligned) {
    double[] affinity = new double[aligned.length];
    for (int i = 0; i < aligned.length; i++) {
      for (int j = 0; aligned[i] == null && j < group.size(); j++) {
        affinity[i] += Math.pow(group.get(j).overlap(reference.get(i)), 2);
      }
    }
    List<Integer> places =
        IntStream.range(0, aligned.length)
            .filter(i -> aligned[i] == null)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -affinity[i]))
            .limit(group.size())
            .toList();
    if (places.isEmpty()) {
      return;
    }
    DMatrixRMaj overlaps = new DMatrixRMaj(places.size(), group.size());
    for (int i = 0; i < places.size(); i++) {
      for (int j = 0; j < group.size(); j++) {
        overlaps.set(i, j, group.get(j).overlap(reference.get(places.get(i))));
      }
    }
    DMatrixRMaj rotation = nearestOrthogonal(overlaps);
    Triplet first = group.get(0);
    for (int i = 0; i < places.size(); i++) {
      double[] left = new double[first.left().length];
      double[] right = new double[first.right().length];
      for (int j = 0; j < group.size(); j++) {
        Vectors.addScaled(rotation.get(i, j), group.get(j).left(), left);
        Vectors.addScaled(rotation.get(i, j), group.get(j).right(), right);
      }
      aligned[places.get(i)] = new Triplet(first.value(), left, right);
    }
  }

  /** Procrustes' rotation, which for one vector is a sign. */
  private static DMatrixRMaj nearestOrthogonal(DMatrixRMaj matrix) {
    if (matrix.getNumElements() == 1) {
      matrix.set(0, matrix.get(0) < 0 ? -1 : 1);
      return matrix;
    }
    Svd svd = Svd.of(matrix);
    return CommonOps_DDRM.mult(svd.u(), svd.vt(), null);
  }
}
