package dev.riesz.internal.hierarchical.forming;

import dev.riesz.internal.hierarchical.bases.Node;
import dev.riesz.linalg.internal.hmatrix.Chunk;
import dev.riesz.linalg.internal.hmatrix.Leaf;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.lowrank.Entries;
import dev.riesz.linalg.internal.lowrank.Slab;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Multiplies the factors of some leaves into their bases, straight into one chunk of H. */
final class LeafPacker {
  private final List<TreeAtPoint.View> blocks = new ArrayList<>();
  private final List<Verdict> verdicts = new ArrayList<>();
  private final List<Leaf> leaves = new ArrayList<>();
  private double[] basis = new double[0];
  private double[] product = new double[0];

  /** Adds a leaf: any verdict but a split. */
  void add(TreeAtPoint.View block, Verdict verdict) {
    Node node = block.node();
    int rank = verdict instanceof Verdict.LowRank factors ? factors.rank() : Leaf.DENSE;
    blocks.add(block);
    verdicts.add(verdict);
    leaves.add(new Leaf(node.extent(), rank, node.cores().entries().single()));
  }

  /** Packs the leaves added since the last call. */
  Chunk pack() {
    Chunk chunk = new Chunk(leaves);
    for (int i = 0; i < leaves.size(); i++) {
      if (verdicts.get(i) instanceof Verdict.Full full) {
        packFull(chunk, i, blocks.get(i), full.core());
      } else if (verdicts.get(i) instanceof Verdict.LowRank factors && factors.rank() > 0) {
        packLowRank(chunk, i, blocks.get(i), factors);
      }
    }
    blocks.clear();
    verdicts.clear();
    leaves.clear();
    return chunk;
  }

  private void packLowRank(Chunk chunk, int i, TreeAtPoint.View block, Verdict.LowRank factors) {
    Node node = block.node();
    chunk.putFirst(i, expand(node.left(), block.rows(), factors.leftTransposed(), true));
    chunk.putSecond(i, expand(node.right(), block.columns(), factors.right(), false));
    block.countFlops(2L * factors.rank() * (node.left().size() + node.right().size()));
  }

  private void packFull(Chunk chunk, int i, TreeAtPoint.View block, Slab core) {
    Node node = block.node();
    if (node.kind() == Node.Kind.DENSE) {
      chunk.putFirst(i, core.values());
      return;
    }
    double[] right = expand(node.right(), block.columns(), core, true);
    Slab half =
        new Slab(block.columns(), core.rows(), Arrays.copyOf(right, block.columns() * core.rows()));
    chunk.putFirst(i, expand(node.left(), block.rows(), half, true));
    block.countFlops(2L * core.rows() * (node.right().size() + node.extent().area()));
  }

  /** A basis times a factor, in an array that the next call overwrites. */
  private double[] expand(Entries stored, int rows, Slab factor, boolean transposed) {
    int inner = transposed ? factor.columns() : factor.rows();
    int columns = transposed ? factor.rows() : factor.columns();
    if (basis.length < stored.size()) {
      basis = new double[stored.size() + stored.size() / 2];
    }
    if (product.length < rows * columns) {
      product = new double[rows * columns + rows * columns / 2];
    }
    Dense.gemm(
        false,
        transposed,
        rows,
        columns,
        inner,
        1,
        stored.widen(basis),
        0,
        rows,
        factor.values(),
        0,
        factor.rows(),
        0,
        product,
        0,
        rows);
    return product;
  }
}
