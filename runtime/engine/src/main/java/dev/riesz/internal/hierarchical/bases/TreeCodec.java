package dev.riesz.internal.hierarchical.bases;

import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.storage.SectionWriter;
import dev.riesz.internal.system.DiscreteSystem;
import dev.riesz.linalg.internal.cluster.ClusterTree;
import dev.riesz.linalg.internal.cluster.Clustering;
import dev.riesz.linalg.internal.cluster.Extent;
import dev.riesz.linalg.internal.lowrank.Entries;
import java.util.Arrays;
import java.util.List;

/** Writes a {@link BlockTree} to a model file, and reads it back without trusting it. */
public final class TreeCodec {
  private static final int ZERO = 0;
  private static final int DENSE = 1;
  private static final int BASED = 2;
  private static final int SPLIT = 3;
  private static final int UNASKED = 4;
  private static final int HAS_CHILDREN = 8;
  private static final int SINGLE = 16;

  private final SectionReader in;
  private final Clustering clustering;
  private final int terms;

  private TreeCodec(SectionReader in, Clustering clustering, int terms) {
    this.in = in;
    this.clustering = clustering;
    this.terms = terms;
  }

  /** Writes the cluster trees, the scaling, and the blocks depth first. */
  public static void write(BlockTree tree, SectionWriter out) {
    for (ClusterTree side : List.of(tree.clustering().rows(), tree.clustering().columns())) {
      out.writeInts(side.order());
      out.writeInts(side.bounds());
    }
    out.writeDoubles(tree.scaling().weights());
    write(tree.scaling().dominant(), out);
    write(tree.root(), out);
  }

  /** Reads what {@link #write} wrote for the same system. */
  public static BlockTree read(SectionReader in, DiscreteSystem system, Limits limits) {
    Clustering clustering =
        new Clustering(readClusters(in, system.testSize()), readClusters(in, system.trialSize()));
    in.require(clustering.rows().depth() == clustering.columns().depth(), "the cluster trees");
    double[] weights = in.readDoubles();
    in.require(
        weights.length == system.terms().size()
            && Arrays.stream(weights).allMatch(w -> w > 0 && Double.isFinite(w)),
        "the weights of the terms");
    TreeCodec codec = new TreeCodec(in, clustering, weights.length);
    TermWeights scaling =
        new TermWeights(weights, codec.readCores(false, BlockAddress.ROOT.extent(clustering)));
    return new BlockTree(clustering, limits, scaling, codec.readNode(BlockAddress.ROOT));
  }

  private static void write(Node node, SectionWriter out) {
    int kind =
        switch (node.kind()) {
          case ZERO -> ZERO;
          case DENSE -> DENSE;
          case BASED -> BASED;
          case SPLIT -> SPLIT;
          case UNASKED -> UNASKED;
        };
    boolean hasCores = kind == DENSE || kind == BASED;
    out.writeInt(
        kind
            | (node.children().isEmpty() ? 0 : HAS_CHILDREN)
            | (hasCores && node.cores().entries().single() ? SINGLE : 0));
    if (hasCores) {
      write(node.cores(), out);
    }
    if (kind == BASED) {
      write(node.left(), out);
      write(node.right(), out);
    }
    node.children().forEach(child -> write(child, out));
  }

  private static void write(Cores cores, SectionWriter out) {
    out.writeInt(cores.rows());
    out.writeInt(cores.columns());
    write(cores.entries(), out);
  }

  private static void write(Entries entries, SectionWriter out) {
    if (entries instanceof Entries.Singles singles) {
      out.writeFloats(singles.values());
    } else {
      out.writeDoubles(((Entries.Doubles) entries).values());
    }
  }

  private static ClusterTree readClusters(SectionReader in, int size) {
    int[] order = in.readInts();
    int[] bounds = in.readInts();
    in.require(order.length == size && ClusterTree.isValid(order, bounds), "a cluster tree");
    return new ClusterTree(order, bounds);
  }

  private Node readNode(BlockAddress place) {
    Extent extent = place.extent(clustering);
    int code = in.readInt();
    int kind = code & ~(HAS_CHILDREN | SINGLE);
    boolean splits = (code & HAS_CHILDREN) != 0;
    boolean single = (code & SINGLE) != 0;
    in.require(
        kind >= ZERO
            && kind <= UNASKED
            && (kind == BASED || splits == (kind >= SPLIT))
            && (!splits || place.level() < clustering.depth()),
        "the block tree");
    Node node =
        switch (kind) {
          case ZERO -> new Node(Node.Kind.ZERO, extent, Cores.NONE);
          case DENSE -> readDense(extent, single);
          case BASED -> readBased(extent, single, splits);
          case SPLIT -> new Node(Node.Kind.SPLIT, extent, Cores.NONE);
          default -> new Node(Node.Kind.UNASKED, extent, Cores.NONE);
        };
    for (int quarter = 0; quarter < node.children().size(); quarter++) {
      node.adopt(quarter, readNode(place.child(quarter)));
    }
    return node;
  }

  private Node readDense(Extent extent, boolean single) {
    Cores cores = readCores(single, extent);
    in.require(
        cores.rows() == extent.rows() && cores.columns() == extent.columns(), "a dense block");
    return new Node(Node.Kind.DENSE, extent, cores);
  }

  private Node readBased(Extent extent, boolean single, boolean splits) {
    Cores cores = readCores(single, extent);
    Entries left = readEntries(single, (long) extent.rows() * cores.rows());
    Entries right = readEntries(single, (long) extent.columns() * cores.columns());
    return new Node(Node.Kind.BASED, extent, left, cores, right, splits);
  }

  private Cores readCores(boolean single, Extent extent) {
    int rows = in.readInt();
    int columns = in.readInt();
    in.require(
        rows >= 0 && rows <= extent.rows() && columns >= 0 && columns <= extent.columns(),
        "the size of a core");
    return new Cores(rows, columns, readEntries(single, (long) rows * columns * terms));
  }

  private Entries readEntries(boolean single, long count) {
    Entries entries =
        single ? new Entries.Singles(in.readFloats()) : new Entries.Doubles(in.readDoubles());
    in.require(entries.size() == count, "the entries of a block");
    return entries;
  }
}
