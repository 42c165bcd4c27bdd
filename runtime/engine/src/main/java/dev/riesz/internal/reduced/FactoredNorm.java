package dev.riesz.internal.reduced;

import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.storage.SectionWriter;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.lowrank.Slab;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * ‖Z c‖ for a tall matrix Z, as ‖R c‖ with Z ≈ Q R. Unlike cᵀ(ZᵀZ)c, it stays accurate where the
 * columns cancel to rounding.
 *
 * @param blocks R, by blocks of columns; each is only as tall as the rank so far
 * @param typical the size that each entry of c was expected to have
 * @param remainder the Frobenius norm of Z − Q R, with its columns scaled by those sizes
 */
record FactoredNorm(List<Slab> blocks, double[] typical, double remainder) {
  double of(double[] c) {
    return ofLeading(c, blocks.size());
  }

  /** With the entries of c that belong to later blocks taken as zero. */
  double ofLeading(double[] c, int count) {
    double[] image = new double[blocks.get(count - 1).rows()];
    for (int b = 0, first = 0; b < count; first += blocks.get(b++).columns()) {
      Slab block = blocks.get(b);
      Dense.gemv(
          block.rows(), block.columns(), 1, block.values(), 0, block.rows(), c, first, image, 0);
    }
    return Dense.norm(image);
  }

  /** A bound on ‖(Z − Q R) c‖. */
  double neglected(double[] c) {
    double[] scaled = new double[c.length];
    for (int j = 0; j < c.length; j++) {
      scaled[j] = c[j] / typical[j];
    }
    return remainder * Dense.norm(scaled);
  }

  void write(SectionWriter out) {
    out.writeInt(blocks.size());
    blocks.forEach(block -> Slabs.write(block, out));
    out.writeDoubles(typical);
    out.writeDouble(remainder);
  }

  static FactoredNorm read(SectionReader in, int columns) {
    List<Slab> blocks = Stream.generate(() -> Slabs.read(in)).limit(in.readCount()).toList();
    FactoredNorm norm = new FactoredNorm(blocks, in.readDoubles(), in.readDouble());
    in.require(
        norm.typical.length == columns
            && blocks.stream().mapToInt(Slab::columns).sum() == columns
            && IntStream.range(1, blocks.size())
                .allMatch(b -> blocks.get(b - 1).rows() <= blocks.get(b).rows()),
        "a reduced norm does not fit its subspace");
    return norm;
  }
}
