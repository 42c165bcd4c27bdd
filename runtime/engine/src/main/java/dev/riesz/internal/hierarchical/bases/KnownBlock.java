package dev.riesz.internal.hierarchical.bases;

import dev.riesz.linalg.internal.cluster.Extent;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.lowrank.Slab;
import java.util.List;

/** A block whose every entry is known. It serves the blocks inside it without further solves. */
record KnownBlock(Extent extent, Slab entries, int terms) implements BlockProducts {
  @Override
  public List<Slab> times(List<Extent> blocks, Slab x) {
    return blocks.stream().map(block -> product(false, block, x, block.rows())).toList();
  }

  @Override
  public Slab transposedTimes(Extent block, Slab q) {
    return product(true, block, q, block.columns() * terms);
  }

  /** The terms of a block inside this one, side by side. */
  Slab termsOf(Extent block) {
    Slab result = new Slab(block.rows(), block.columns() * terms);
    for (int c = 0; c < result.columns(); c++) {
      int to = (c % terms * block.columns() + c / terms) * block.rows();
      System.arraycopy(
          entries.values(), start(block) + c * entries.rows(), result.values(), to, block.rows());
    }
    return result;
  }

  private Slab product(boolean transposed, Extent block, Slab x, int height) {
    Slab y = new Slab(height, x.columns());
    Dense.gemm(
        transposed,
        false,
        height,
        x.columns(),
        x.rows(),
        1,
        entries.values(),
        start(block),
        entries.rows(),
        x.values(),
        0,
        x.rows(),
        1,
        y.values(),
        0,
        height);
    return y;
  }

  private int start(Extent block) {
    return (block.column() - extent.column()) * terms * entries.rows() + block.row() - extent.row();
  }
}
