package dev.riesz.linalg.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** A tile two of the machine's widest vectors high, whose ten sums stay in registers. */
final class VectorTile implements Tile {
  static final VectorSpecies<Double> WIDEST =
      DoubleVector.SPECIES_PREFERRED.length() > 8
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  static final String DESCRIPTION = WIDEST.vectorBitSize() + "-bit vectors";
  private static final int LANES = WIDEST.length();

  @Override
  public int height() {
    return 2 * LANES;
  }

  @Override
  public void multiply(
      int k,
      double alpha,
      double[] a,
      int ao,
      int lda,
      double[] b,
      int bo,
      double[] c,
      int co,
      int ldc) {
    DoubleVector zero = DoubleVector.zero(WIDEST);
    DoubleVector top0 = zero;
    DoubleVector low0 = zero;
    DoubleVector top1 = zero;
    DoubleVector low1 = zero;
    DoubleVector top2 = zero;
    DoubleVector low2 = zero;
    DoubleVector top3 = zero;
    DoubleVector low3 = zero;
    DoubleVector top4 = zero;
    DoubleVector low4 = zero;

    for (int end = bo + k * WIDTH; bo < end; bo += WIDTH, ao += lda) {
      DoubleVector top = DoubleVector.fromArray(WIDEST, a, ao);
      DoubleVector low = DoubleVector.fromArray(WIDEST, a, ao + LANES);
      DoubleVector factor = DoubleVector.broadcast(WIDEST, b[bo]);
      top0 = top.fma(factor, top0);
      low0 = low.fma(factor, low0);
      factor = DoubleVector.broadcast(WIDEST, b[bo + 1]);
      top1 = top.fma(factor, top1);
      low1 = low.fma(factor, low1);
      factor = DoubleVector.broadcast(WIDEST, b[bo + 2]);
      top2 = top.fma(factor, top2);
      low2 = low.fma(factor, low2);
      factor = DoubleVector.broadcast(WIDEST, b[bo + 3]);
      top3 = top.fma(factor, top3);
      low3 = low.fma(factor, low3);
      factor = DoubleVector.broadcast(WIDEST, b[bo + 4]);
      top4 = top.fma(factor, top4);
      low4 = low.fma(factor, low4);
    }
    DoubleVector scale = DoubleVector.broadcast(WIDEST, alpha);
    top0.fma(scale, DoubleVector.fromArray(WIDEST, c, co)).intoArray(c, co);
    low0.fma(scale, DoubleVector.fromArray(WIDEST, c, co + LANES)).intoArray(c, co + LANES);
    co += ldc;
    top1.fma(scale, DoubleVector.fromArray(WIDEST, c, co)).intoArray(c, co);
    low1.fma(scale, DoubleVector.fromArray(WIDEST, c, co + LANES)).intoArray(c, co + LANES);
    co += ldc;
    top2.fma(scale, DoubleVector.fromArray(WIDEST, c, co)).intoArray(c, co);
    low2.fma(scale, DoubleVector.fromArray(WIDEST, c, co + LANES)).intoArray(c, co + LANES);
    co += ldc;
    top3.fma(scale, DoubleVector.fromArray(WIDEST, c, co)).intoArray(c, co);
    low3.fma(scale, DoubleVector.fromArray(WIDEST, c, co + LANES)).intoArray(c, co + LANES);
    co += ldc;
    top4.fma(scale, DoubleVector.fromArray(WIDEST, c, co)).intoArray(c, co);
    low4.fma(scale, DoubleVector.fromArray(WIDEST, c, co + LANES)).intoArray(c, co + LANES);
  }

  @Override
  public String toString() {
    return DESCRIPTION;
  }
}
