package dev.riesz.internal.study;

import dev.riesz.linalg.internal.kernel.Dense;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * The mean and the scatter matrix of the coordinates of some solutions in one subspace. They give
 * the moments of any linear image of those solutions, such as the field on the mesh.
 */
final class CoordinateMoments {
  private static final double[] ZERO = {};

  private long count;
  private final double[] mean;

  /** Σ (y − mean)(y − mean)ᵀ, its lower triangle by rows. It is empty for one solution. */
  private double[] scatter;

  private CoordinateMoments(long count, double[] mean, double[] scatter) {
    this.count = count;
    this.mean = mean;
    this.scatter = scatter;
  }

  static CoordinateMoments of(double[] coordinates) {
    return new CoordinateMoments(1, coordinates.clone(), ZERO);
  }

  CoordinateMoments copy() {
    return new CoordinateMoments(count, mean.clone(), scatter.clone());
  }

  /** Takes in other moments, as {@link Moments#merge} does, and returns these. */
  CoordinateMoments merge(CoordinateMoments other) {
    int size = mean.length;
    if (scatter.length == 0) {
      scatter = new double[size * (size + 1) / 2];
    }
    for (int p = 0; p < other.scatter.length; p++) {
      scatter[p] += other.scatter[p];
    }
    double share = (double) other.count / (count + other.count);
    double[] step = new double[size];
    for (int i = 0, row = 0; i < size; row += ++i) {
      step[i] = other.mean[i] - mean[i];
      mean[i] += share * step[i];
      double weighted = share * count * step[i];
      for (int j = 0; j <= i; j++) {
        scatter[row + j] += weighted * step[j];
      }
    }
    count += other.count;
    return this;
  }

  /** The moments of Σ yᵢ φᵢ, entry by entry, given each vector φᵢ. */
  Moments image(List<double[]> basis) {
    int length = basis.get(0).length;
    double[] imageMean = new double[length];
    double[] squares = new double[length];
    for (int i = 0, row = 0; i < mean.length; row += ++i) {
      Dense.axpy(mean[i], basis.get(i), imageMean);
      double[] partner = new double[length];
      for (int j = 0; j <= i && scatter.length > 0; j++) {
        Dense.axpy((j < i ? 2 : 1) * scatter[row + j], basis.get(j), partner);
      }
      double[] own = basis.get(i);
      Arrays.setAll(squares, node -> squares[node] + own[node] * partner[node]);
    }
    // Where the field does not vary, rounding can leave a small negative sum.
    Arrays.setAll(squares, node -> Math.max(0, squares[node]));
    return new Moments(count, imageMean, squares);
  }

  long bytes() {
    return (long) Double.BYTES * (mean.length + scatter.length);
  }

  void write(Wire out) {
    out.putLong(count).putDoubles(mean).putDoubles(scatter);
  }

  static CoordinateMoments read(ByteBuffer in) {
    return new CoordinateMoments(in.getLong(), Wire.readDoubles(in), Wire.readDoubles(in));
  }
}
