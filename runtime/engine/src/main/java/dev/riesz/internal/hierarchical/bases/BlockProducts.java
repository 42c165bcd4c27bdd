package dev.riesz.internal.hierarchical.bases;

import dev.riesz.linalg.internal.cluster.Extent;
import dev.riesz.linalg.internal.lowrank.Slab;
import java.util.List;

/**
 * Products with blocks of all weighted terms at once. A block of c columns and K terms counts as
 * one matrix of c K columns, in which column j of term k stands at j K + k.
 */
interface BlockProducts {
  /** Each block times X. All of the blocks have the same columns. */
  List<Slab> times(List<Extent> blocks, Slab x);

  /** The transposed block times Q. */
  Slab transposedTimes(Extent block, Slab q);
}
