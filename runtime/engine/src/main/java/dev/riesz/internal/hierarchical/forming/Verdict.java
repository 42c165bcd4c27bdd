package dev.riesz.internal.hierarchical.forming;

import dev.riesz.internal.hierarchical.bases.Node;
import dev.riesz.linalg.internal.lowrank.Slab;
import java.util.List;

/** What becomes of a block. */
sealed interface Verdict {
  /** Its quarters are looked at. */
  record Split(List<Node> quarters) implements Verdict {}

  /** A leaf, stored entry by entry. {@code core} is the block itself unless it has bases. */
  record Full(Slab core) implements Verdict {}

  /** A leaf whose core is {@code leftTransposed}ᵀ · {@code right}ᵀ, which suits EJML's order. */
  record LowRank(Slab leftTransposed, Slab right) implements Verdict {
    static final LowRank ZERO = new LowRank(new Slab(0, 0), new Slab(0, 0));

    int rank() {
      return right.columns();
    }
  }
}
