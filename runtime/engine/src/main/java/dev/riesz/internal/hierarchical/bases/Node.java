package dev.riesz.internal.hierarchical.bases;

import dev.riesz.linalg.internal.cluster.Extent;
import dev.riesz.linalg.internal.lowrank.Entries;
import java.util.Arrays;
import java.util.List;

/** One block of the quadtree. It does not change once its tree is complete. */
public final class Node {
  /** What is known of a block. */
  public enum Kind {
    /** Below the tolerance at every μ, or without rows or columns. */
    ZERO,
    /**
     * A block of the smallest size that low rank would not make smaller. Its cores are the terms
     * themselves.
     */
    DENSE,
    /** It has bases and cores, and children too if it is not admissible at every point. */
    BASED,
    /** Admissible at no μ, so only its children are stored in full. */
    SPLIT,
    /**
     * Too large for a leaf, or its terms together need too large a basis, so no surrogate is asked.
     */
    UNASKED
  }

  /** The cost of a node's objects beside their entries. */
  static final int OVERHEAD_BYTES = 250;

  private final Kind kind;
  private final Extent extent;
  private final Entries left;
  private final Cores cores;
  private final Entries right;
  private final Node[] children;
  private int id = -1;

  Node(Kind kind, Extent extent, Entries left, Cores cores, Entries right, boolean splits) {
    this.kind = kind;
    this.extent = extent;
    this.left = left;
    this.cores = cores;
    this.right = right;
    this.children = new Node[splits ? 4 : 0];
  }

  /** A node without bases. */
  Node(Kind kind, Extent extent, Cores cores) {
    this(
        kind,
        extent,
        Cores.NONE.entries(),
        cores,
        Cores.NONE.entries(),
        kind == Kind.SPLIT || kind == Kind.UNASKED);
  }

  /** What is known of it. */
  public Kind kind() {
    return kind;
  }

  /** Where it lies. */
  public Extent extent() {
    return extent;
  }

  /** U, with a column for each row of the cores. */
  public Entries left() {
    return left;
  }

  /** For a split block these only estimate its singular values, and a file does not keep them. */
  public Cores cores() {
    return cores;
  }

  /** V, with a column for each column of the cores. */
  public Entries right() {
    return right;
  }

  /** None, or its quarters row by row. */
  public List<Node> children() {
    return Arrays.asList(children);
  }

  /** Whether the surrogate is asked if it is admissible. */
  public boolean isAsked() {
    return kind == Kind.BASED || kind == Kind.SPLIT;
  }

  /** Its number among the blocks that the surrogate is asked about, or else −1. */
  public int id() {
    return id;
  }

  void number(int value) {
    id = value;
  }

  void adopt(int quarter, Node child) {
    children[quarter] = child;
  }

  long bytes() {
    return OVERHEAD_BYTES + left.bytes() + cores.entries().bytes() + right.bytes();
  }
}
