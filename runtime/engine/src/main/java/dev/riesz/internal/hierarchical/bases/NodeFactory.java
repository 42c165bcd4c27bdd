package dev.riesz.internal.hierarchical.bases;

import dev.riesz.linalg.internal.cluster.Clustering;
import dev.riesz.linalg.internal.cluster.Extent;
import dev.riesz.linalg.internal.lowrank.Entries;
import dev.riesz.linalg.internal.lowrank.PivotedQr;
import dev.riesz.linalg.internal.lowrank.Slab;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Decides whether a block needs bases, children or both, from its singular values at a few values
 * of μ.
 */
final class NodeFactory {
  /** The factor by which a singular value is assumed to change, at most, between those values. */
  private static final double MARGIN = 2;

  private final Clustering clustering;
  private final Limits limits;
  private final List<double[]> probes;
  private final int terms;

  NodeFactory(Clustering clustering, Limits limits, List<double[]> probes, int terms) {
    this.clustering = clustering;
    this.limits = limits;
    this.probes = probes;
    this.terms = terms;
  }

  /** The whole subtree of a block whose bases are known. Its children's are cut out of them. */
  Node subtree(BlockAddress place, JointFactors factors) {
    Extent extent = place.extent(clustering);
    if (factors.rank() == 0) {
      return zero(place);
    }
    Node node =
        place.level() == clustering.depth() ? smallest(place, factors) : inner(extent, factors);
    for (int quarter = 0; quarter < node.children().size(); quarter++) {
      node.adopt(quarter, quarter(place, quarter, factors));
    }
    return node;
  }

  /** The subtree of one quarter of a block with joint factors. */
  Node quarter(BlockAddress place, int quarter, JointFactors factors) {
    Extent whole = place.extent(clustering);
    BlockAddress child = place.child(quarter);
    Extent at = child.extent(clustering);
    if (at.area() == 0) {
      return zero(child);
    }
    Extent part =
        new Extent(at.row() - whole.row(), at.column() - whole.column(), at.rows(), at.columns());
    return subtree(child, factors.restrict(part, limits.basisTolerance()));
  }

  Node zero(BlockAddress place) {
    Extent extent = place.extent(clustering);
    boolean isLeaf = extent.area() == 0 || limits.allows(extent);
    Node node = new Node(isLeaf ? Node.Kind.ZERO : Node.Kind.UNASKED, extent, Cores.NONE);
    for (int quarter = 0; quarter < node.children().size(); quarter++) {
      node.adopt(quarter, zero(place.child(quarter)));
    }
    return node;
  }

  Node dense(Extent extent, Slab sideBySide) {
    boolean single = limits.allowsSingle(sideBySide.norm());
    return new Node(Node.Kind.DENSE, extent, Cores.of(sideBySide, terms, single));
  }

  /** A block that is never a leaf. Its children are still to be adopted. */
  Node split(Extent extent, JointFactors estimate) {
    double norm = estimate.cores().norm();
    boolean single = norm > 1e-25 && norm < 1e25 && limits.tolerance() > 1e-8 * norm;
    return new Node(Node.Kind.SPLIT, extent, Cores.of(estimate.cores(), terms, single));
  }

  /** Whether singular value r + 1 comes near δ, or below it, at some point. */
  boolean mayBeLeaf(JointFactors factors) {
    return decidingValues(factors).anyMatch(value -> value < limits.tolerance() * MARGIN);
  }

  private Node inner(Extent extent, JointFactors factors) {
    if (!limits.allows(extent)) {
      return new Node(Node.Kind.UNASKED, extent, Cores.NONE);
    }
    if (!mayBeLeaf(factors)) {
      return split(extent, factors);
    }
    return based(
        extent,
        factors,
        decidingValues(factors).anyMatch(value -> value > limits.tolerance() / MARGIN));
  }

  private DoubleStream decidingValues(JointFactors factors) {
    int rank = limits.rank();
    if (factors.rank() <= rank) {
      return DoubleStream.of(0);
    }
    Cores cores = Cores.of(factors.cores(), terms, false);
    return probes.stream().mapToDouble(at -> cores.at(at).singularValues(rank + 1)[rank]);
  }

  private Node smallest(BlockAddress place, JointFactors factors) {
    Extent extent = place.extent(clustering);
    Cores cores = Cores.of(factors.cores(), terms, false);
    // The root keeps its core, so that a surrogate has a block to answer for in a tiny problem too.
    boolean compresses = place.level() == 0;
    for (int i = 0; i < probes.size() && !compresses; i++) {
      PivotedQr qr =
          PivotedQr.of(cores.at(probes.get(i)), limits.tolerance() * MARGIN, limits.rank());
      compresses = qr.converged() && extent.savesAt(qr.rank());
    }
    return compresses ? based(extent, factors, false) : dense(extent, factors.expand());
  }

  private Node based(Extent extent, JointFactors factors, boolean splits) {
    boolean single = limits.allowsSingle(factors.cores().norm());
    return new Node(
        Node.Kind.BASED,
        extent,
        Entries.of(factors.left().values(), single),
        Cores.of(factors.cores(), terms, single),
        Entries.of(factors.right().values(), single),
        splits);
  }
}
