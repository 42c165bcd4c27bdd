package dev.riesz.internal.reduced;

import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.storage.SectionWriter;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.lowrank.Slab;
import java.util.List;
import java.util.stream.Stream;

/**
 * ‖Z c‖ for a tall matrix Z, as ‖R c‖ with Z ≈ Q R. Unlike cᵀ(ZᵀZ)c, it stays accurate where the
 * columns cancel to rounding. Each column of Z was first multiplied by the size that its entry of c
 * typically has, so that truncation drops what matters least.
 *
 * @param blocks R, by blocks of columns; each is only as tall as the rank so far
 * @param typical those sizes
 * @param remainder the Frobenius norm of what truncation and rounding have lost
 */
record FactoredNorm(List<Block> blocks, double[] typical, double remainder) {
  /**
   * Some columns of R. Reading R bounds the speed of a solve, so most blocks have single precision.
   *
   * @param precise the entries, or none
   * @param rounded the entries if the others are absent
   */
  record Block(int rows, int columns, double[] precise, float[] rounded) {
    static Block of(Slab slab, boolean round) {
      double[] values = slab.values();
      float[] rounded = new float[round ? values.length : 0];
      for (int i = 0; i < rounded.length; i++) {
        rounded[i] = (float) values[i];
      }
      return new Block(slab.rows(), slab.columns(), round ? new double[0] : values, rounded);
    }

    void addProduct(double[] x, int from, double[] y) {
      if (rounded.length > 0) {
        Dense.gemv(rows, columns, 1, rounded, 0, rows, x, from, y, 0);
      } else {
        Dense.gemv(rows, columns, 1, precise, 0, rows, x, from, y, 0);
      }
    }
  }

  /**
   * The norms for one c.
   *
   * @param ofFirstBlock with only the first block's columns
   * @param neglected a bound on ‖(Z − Q R) c‖
   */
  record Norms(double whole, double ofFirstBlock, double neglected) {}

  Norms of(double[] c) {
    double[] scaled = new double[c.length];
    for (int j = 0; j < c.length; j++) {
      scaled[j] = c[j] / typical[j];
    }
    double[] image = new double[blocks.get(blocks.size() - 1).rows()];
    double ofFirstBlock = 0;
    int from = 0;
    for (Block block : blocks) {
      block.addProduct(scaled, from, image);
      ofFirstBlock = from == 0 ? Dense.norm(block.rows(), image, 0) : ofFirstBlock;
      from += block.columns();
    }
    return new Norms(Dense.norm(image), ofFirstBlock, remainder * Dense.norm(scaled));
  }

  void write(SectionWriter out) {
    out.writeInt(blocks.size());
    for (Block block : blocks) {
      out.writeInt(block.rows());
      out.writeInt(block.columns());
      out.writeDoubles(block.precise());
      out.writeFloats(block.rounded());
    }
    out.writeDoubles(typical);
    out.writeDouble(remainder);
  }

  static FactoredNorm read(SectionReader in, int columns) {
    List<Block> blocks =
        Stream.generate(
                () -> new Block(in.readInt(), in.readInt(), in.readDoubles(), in.readFloats()))
            .limit(in.readCount())
            .toList();
    FactoredNorm norm = new FactoredNorm(blocks, in.readDoubles(), in.readDouble());
    int rank = 0;
    for (Block block : blocks) {
      in.require(
          block.rows() >= rank
              && Math.max(block.precise().length, block.rounded().length)
                  == (long) block.rows() * block.columns(),
          "a reduced norm is incomplete");
      rank = block.rows();
    }
    in.require(
        norm.typical.length == columns && blocks.stream().mapToInt(Block::columns).sum() == columns,
        "a reduced norm does not fit its subspace");
    return norm;
  }
}
