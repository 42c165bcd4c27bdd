package dev.riesz.surrogates.internal.exact;

import dev.riesz.api.compression.Block;
import dev.riesz.surrogates.internal.dense.Svd;
import dev.riesz.surrogates.internal.dense.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The largest singular values of a block that is known by its products: Golub-Kahan
 * bidiagonalisation with full reorthogonalisation. It never squares the block, so it resolves
 * values down to rounding in the largest.
 */
final class Lanczos {
  private static final int STEPS_BETWEEN_CHECKS = 4;
  private static final double SETTLED = 1e-3;
  private static final double ROUNDING = 1e-14;

  private final Block block;
  private final SplittableRandom random;
  private final List<double[]> left = new ArrayList<>();
  private final List<double[]> right = new ArrayList<>();
  private double largest;
  private long flops;

  Lanczos(Block block) {
    this.block = block;
    this.random = new SplittableRandom(block.id());
  }

  /** The work apart from the block's own products, which the runtime counts. */
  long flops() {
    return flops;
  }

  /** Descending and padded with zeros. In a flat spectrum they may fall a little short. */
  double[] largestValues(int count) {
    int limit = Math.min(Math.min(block.rows(), block.columns()), 4 * count + 8);
    DMatrixRMaj bidiagonal = new DMatrixRMaj(limit, limit + 1);
    double[] values = new double[count];
    extend(right, new double[block.columns()]);
    for (int step = 0; step < limit; step++) {
      double[] u = new double[block.rows()];
      block.multiply(right.get(step), u);
      bidiagonal.set(step, step, extend(left, u));
      if (right.size() < block.columns()) {
        double[] v = new double[block.columns()];
        block.multiplyTransposed(left.get(step), v);
        bidiagonal.set(step, step + 1, extend(right, v));
      }
      int size = step + 1;
      if (size == limit || (size > count && (size - count) % STEPS_BETWEEN_CHECKS == 1)) {
        double[] previous = values;
        values = Svd.largestValues(CommonOps_DDRM.extract(bidiagonal, 0, size, 0, size + 1), count);
        flops += Svd.flops(size, size + 1, false);
        if (settled(previous, values)) {
          break;
        }
      }
    }
    return values;
  }

  /**
   * Appends what is new in a vector, and returns its length. When nothing is, a random direction
   * takes its place, which is how repeated singular values are found.
   */
  private double extend(List<double[]> basis, double[] vector) {
    flops += (8L * basis.size() + 3) * vector.length;
    double length = Vectors.orthogonalise(vector, basis);
    largest = Math.max(largest, length);
    if (length <= ROUNDING * largest) {
      Arrays.setAll(vector, i -> random.nextDouble(-1, 1));
      Vectors.scale(1 / Vectors.orthogonalise(vector, basis), vector);
      length = 0;
    } else {
      Vectors.scale(1 / length, vector);
    }
    basis.add(vector);
    return length;
  }

  private boolean settled(double[] previous, double[] values) {
    return IntStream.range(0, values.length)
        .allMatch(i -> values[i] - previous[i] <= SETTLED * values[i] + ROUNDING * largest);
  }
}
