package dev.riesz.surrogates.internal.factors;

import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.surrogates.internal.bytes.Packer;
import dev.riesz.surrogates.internal.bytes.Unpacker;
import dev.riesz.surrogates.internal.dense.Vectors;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * U(μ), D(μ) and V(μ) of one block. D is relative to the block's norm, which is cheap to measure,
 * so a block that only grows with μ has constant factors.
 *
 * @param terms for each singular triplet, a row per polynomial laid out as {@link Triplet#packed}
 */
record BlockFactors(int rows, int columns, List<double[][]> terms) {

  static BlockFactors read(Unpacker in, int polynomials) {
    int rows = in.integer();
    int columns = in.integer();
    in.require(rows >= 0 && columns >= 0);
    List<double[][]> terms = new ArrayList<>();
    for (int count = in.count(Integer.BYTES); count > 0; count--) {
      double[][] term = in.matrix(1 + rows + columns);
      in.require(term.length <= polynomials);
      terms.add(term);
    }
    return new BlockFactors(rows, columns, terms);
  }

  void write(Packer out) {
    out.integer(rows).integer(columns).integer(terms.size());
    terms.forEach(out::matrix);
  }

  /** The most that one use costs, with the norm of the core. */
  long flops() {
    long coefficients = 0;
    for (double[][] term : terms) {
      coefficients += term.length;
    }
    return 2 * (coefficients * (1 + rows + columns) + (long) rows * columns);
  }

  /** U D and Vᵀ where the polynomials have these values. */
  BlockCompressor.Factors at(double[] polynomials, double norm, double tolerance) {
    List<double[]> kept = new ArrayList<>();
    for (double[][] term : terms) {
      double value = 0;
      for (int i = 0; i < term.length; i++) {
        value += polynomials[i] * term[i][0];
      }
      if (Math.abs(value) * norm >= tolerance) {
        double[] packed = term[0].clone();
        for (int i = 1; i < term.length; i++) {
          Vectors.addScaled(polynomials[i], term[i], packed);
        }
        kept.add(packed);
      }
    }
    DMatrixRMaj left = new DMatrixRMaj(rows, kept.size());
    DMatrixRMaj right = new DMatrixRMaj(kept.size(), columns);
    for (int k = 0; k < kept.size(); k++) {
      double[] packed = kept.get(k);
      for (int row = 0; row < rows; row++) {
        left.unsafe_set(row, k, norm * packed[0] * packed[1 + row]);
      }
      System.arraycopy(packed, 1 + rows, right.data, k * columns, columns);
    }
    return new BlockCompressor.Factors(left, right);
  }
}
