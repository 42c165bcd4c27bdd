package dev.riesz.internal.reduced;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.lowrank.PivotedQr;
import dev.riesz.linalg.internal.lowrank.Slab;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A truncated QR factorisation that takes its columns a block at a time, so that the whole matrix
 * is never held. It is block Gram-Schmidt with reorthogonalisation.
 */
final class GrowingQr {
  /** What one projection leaves of a block by rounding alone. */
  private static final double ROUNDING = 2 * Math.ulp(1.0);

  private static final double SINGLE_ROUNDING = Math.ulp(1f) / 2;

  /** A unit vector that a second projection shrinks this much was already in the span. */
  private static final double DEPENDENT = 1e-6;

  private final int height;
  private final double[] typical;
  private final double tolerance;
  private final List<Slab> basis = new ArrayList<>();
  private final List<Slab> blocks = new ArrayList<>();
  private final List<Boolean> rounded = new ArrayList<>();
  private int rank;
  private int taken;
  private long entries;
  private double remainder;

  /**
   * Starts with no columns.
   *
   * @param typical for each column to come, the factor that it is expected to be multiplied by
   * @param tolerance what may be left out of all the columns together, with those factors
   */
  GrowingQr(int height, double[] typical, double tolerance) {
    this.height = height;
    this.typical = typical;
    this.tolerance = tolerance;
  }

  void add(List<double[]> columns) {
    int count = columns.size();
    Slab block = Slabs.ofColumns(height, columns);
    for (int j = 0; j < count; j++) {
      Dense.scale(height, typical[taken + j], block.values(), j * height);
    }
    double size = block.norm();
    double allowed =
        Math.max(tolerance * Math.sqrt((double) count / typical.length), ROUNDING * size);
    boolean round = SINGLE_ROUNDING * size < allowed && size > 1e-25 && size < 1e25;
    Slab along = projectOut(block);
    PivotedQr first = PivotedQr.of(block, allowed, height - rank);
    Slab fresh = first.q();
    Slab leaked = projectOut(fresh).times(first.r());
    PivotedQr second = PivotedQr.of(fresh, DEPENDENT);
    Slab below = second.r().times(first.r());
    Slab r = new Slab(rank + second.rank(), count);
    for (int j = 0; j < count; j++) {
      for (int i = 0; i < r.rows(); i++) {
        r.values()[j * r.rows() + i] =
            i < rank
                ? along.values()[j * rank + i] + leaked.values()[j * rank + i]
                : below.values()[j * below.rows() + i - rank];
      }
    }
    basis.add(second.q());
    blocks.add(r);
    rounded.add(round);
    rank = r.rows();
    taken += count;
    entries += r.values().length;
    remainder =
        Math.hypot(remainder, first.remainder() + (round ? SINGLE_ROUNDING : ROUNDING) * size);
  }

  /** The entries of R so far. */
  long entries() {
    return entries;
  }

  /** For the Euclidean norm. */
  FactoredNorm norm() {
    return normOf(blocks);
  }

  /** For the norm √(vᵀMv), with R multiplied by the Cholesky factor of QᵀMQ. */
  FactoredNorm normIn(LinearOperator metric, Work work) {
    double[] products = new double[rank * rank];
    int first = 0;
    for (int b = 0; b < basis.size(); b++) {
      Slab q = basis.get(b);
      Slab images = new Slab(height, q.columns());
      work.parallel(
          q.columns(),
          j -> {
            double[] image = new double[height];
            metric.apply(q.columns(j, 1).values(), image);
            System.arraycopy(image, 0, images.values(), j * height, height);
          });
      for (int a = 0, row = 0; a <= b; row += basis.get(a++).columns()) {
        multiplyTransposed(basis.get(a), images, products, first * rank + row, rank);
      }
      first += q.columns();
    }
    Slab upper = cholesky(products);
    List<Slab> mapped =
        blocks.stream().map(r -> upper.columns(0, r.rows()).rows(0, r.rows()).times(r)).toList();
    return normOf(mapped);
  }

  private FactoredNorm normOf(List<Slab> factor) {
    return new FactoredNorm(
        IntStream.range(0, factor.size())
            .mapToObj(b -> FactoredNorm.Block.of(factor.get(b), rounded.get(b)))
            .toList(),
        typical,
        remainder);
  }

  /** Overwrites the upper triangle of A with U, where UᵀU = A, and clears the rest. */
  private Slab cholesky(double[] a) {
    for (int j = 0; j < rank; j++) {
      int column = j * rank;
      for (int i = 0; i < j; i++) {
        a[column + i] = (a[column + i] - Dense.dot(i, a, i * rank, a, column)) / a[i * rank + i];
      }
      double pivot = a[column + j] - Dense.dot(j, a, column, a, column);
      a[column + j] = Math.sqrt(Math.max(pivot, ROUNDING * a[column + j]));
      Arrays.fill(a, column + j + 1, column + rank, 0);
    }
    return new Slab(rank, rank, a);
  }

  /** Subtracts from a block its part in the span so far, and returns the coefficients. */
  private Slab projectOut(Slab block) {
    Slab along = new Slab(rank, block.columns());
    int row = 0;
    for (Slab q : basis) {
      multiplyTransposed(q, block, along.values(), row, rank);
      Dense.gemm(
          false,
          false,
          height,
          block.columns(),
          q.columns(),
          -1,
          q.values(),
          0,
          height,
          along.values(),
          row,
          rank,
          1,
          block.values(),
          0,
          height);
      row += q.columns();
    }
    return along;
  }

  private void multiplyTransposed(Slab a, Slab b, double[] into, int offset, int stride) {
    Dense.gemm(
        true,
        false,
        a.columns(),
        b.columns(),
        height,
        1,
        a.values(),
        0,
        height,
        b.values(),
        0,
        height,
        1,
        into,
        offset,
        stride);
  }
}
