package dev.riesz.internal.hierarchical.bases;

import dev.riesz.api.Work;
import dev.riesz.internal.hierarchical.HierarchyTooLargeException;
import dev.riesz.internal.work.Memory;
import dev.riesz.linalg.internal.cluster.Clustering;
import dev.riesz.linalg.internal.cluster.Extent;
import dev.riesz.linalg.internal.lowrank.PivotedQr;
import dev.riesz.linalg.internal.lowrank.Slab;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Finds the bases of the blocks of W = G⁻¹B by randomised range finding, from the root down and a
 * column cluster at a time. One solve with G on random vectors gives the column space of all blocks
 * of the cluster, and a second solve per block projects on it. A block whose column space is too
 * large is split. Once a cluster is narrow, its columns are cheaper to compute outright.
 */
final class TreeBuilder {
  private static final String STAGE = "Building block bases";
  private static final String ESTIMATING = "Estimating the size of H";
  private static final long MOST_KNOWN_ENTRIES = 1 << 24;

  /** Random vectors beyond the columns of U, which measure what it misses. */
  private static final int OVERSAMPLING = 6;

  /** The heap must hold this multiple of the bases' size, which leaves room to form one H. */
  private static final double HEADROOM = 1.6;

  private final WeightedTerms terms;
  private final Clustering clustering;
  private final Limits limits;
  private final NodeFactory nodes;
  private final long seed;
  private final Work work;

  private final AtomicLong stored = new AtomicLong();
  private long done;

  /** A block that is still to be built, and where to put it. */
  private record Open(BlockAddress place, Extent extent, Consumer<Node> parent) {}

  TreeBuilder(
      WeightedTerms terms,
      Clustering clustering,
      Limits limits,
      NodeFactory nodes,
      long seed,
      Work work) {
    this.terms = terms;
    this.clustering = clustering;
    this.limits = limits;
    this.nodes = nodes;
    this.seed = seed;
    this.work = work;
  }

  Node build() {
    Extent whole = BlockAddress.ROOT.extent(clustering);
    double forced = forcedBytes(whole);
    HierarchyTooLargeException.unlessFits(HEADROOM * forced);
    if (!Memory.fits(HEADROOM * (forced + (double) Double.BYTES * terms.count() * whole.area()))) {
      HierarchyTooLargeException.unlessFits(HEADROOM * estimateBytes());
    }
    stored.set(0);
    Node[] root = new Node[1];
    List<List<Open>> clusters =
        List.of(List.of(new Open(BlockAddress.ROOT, whole, node -> root[0] = node)));
    while (!clusters.isEmpty()) {
      List<List<Open>> current = clusters;
      List<List<List<Open>>> next = new ArrayList<>(Collections.nCopies(current.size(), List.of()));
      work.parallel(
          current.size(),
          i -> {
            next.set(i, buildCluster(current.get(i)));
            report(current.get(i).get(0), next.get(i));
            HierarchyTooLargeException.unlessFits(stored.doubleValue());
          });
      clusters = next.stream().flatMap(List::stream).toList();
    }
    return root[0];
  }

  /**
   * A low estimate of the memory of the leaves that compression.max-block alone makes necessary.
   */
  private double forcedBytes(Extent whole) {
    double cuts = 1;
    while (Math.max(whole.rows(), whole.columns()) / cuts > limits.maxBlock()) {
      cuts *= 2;
    }
    double leaves = Math.min(cuts, whole.rows()) * Math.min(cuts, whole.columns());
    return leaves
        * (3 * Node.OVERHEAD_BYTES + 4 * Float.BYTES * (whole.rows() + whole.columns()) / cuts);
  }

  /** Extrapolates the memory of the tree from one column cluster of each level, near the middle. */
  private double estimateBytes() {
    double bytes = 0;
    List<Open> cluster =
        List.of(new Open(BlockAddress.ROOT, BlockAddress.ROOT.extent(clustering), node -> {}));
    for (int level = 0; ; level++) {
      work.progress(ESTIMATING, level, clustering.depth() + 1L);
      List<List<Open>> halves = buildCluster(cluster);
      bytes += Math.scalb((double) stored.getAndSet(0), level);
      if (halves.isEmpty() || !Memory.fits(HEADROOM * bytes)) {
        work.progress(ESTIMATING, clustering.depth() + 1L, clustering.depth() + 1L);
        return bytes;
      }
      cluster = halves.get(level < 2 ? 0 : halves.size() - 1);
    }
  }

  /** Builds blocks that share their columns, and returns their open children by column cluster. */
  private List<List<Open>> buildCluster(List<Open> blocks) {
    Open first = blocks.get(0);
    List<Extent> extents = blocks.stream().map(Open::extent).toList();
    WeightedTerms.Strip strip = terms.strip(first.extent(), work);
    if (isNarrow(first.place(), extents)) {
      List<Slab> entries = strip.entries(extents);
      work.parallel(
          blocks.size(),
          i ->
              buildKnown(
                  blocks.get(i), new KnownBlock(extents.get(i), entries.get(i), terms.count())));
      return List.of();
    }
    List<Slab> sketches = strip.times(extents, randomVectors(first));
    List<List<Open>> children = new ArrayList<>(Collections.nCopies(blocks.size(), List.of()));
    work.parallel(
        blocks.size(), i -> children.set(i, buildBlock(blocks.get(i), sketches.get(i), strip)));
    Map<Integer, List<Open>> halves = new TreeMap<>();
    children.stream()
        .flatMap(List::stream)
        .forEach(
            child ->
                halves.computeIfAbsent(child.place().column(), c -> new ArrayList<>()).add(child));
    return List.copyOf(halves.values());
  }

  /** Whether a solve for every column costs less than the solves of another level of sketches. */
  private boolean isNarrow(BlockAddress place, List<Extent> blocks) {
    long width = (long) blocks.get(0).columns() * terms.count();
    long height = blocks.stream().mapToLong(Extent::rows).sum();
    double sketching = limits.jointRank() + 1.2 * limits.rank() * blocks.size();
    return place.level() == clustering.depth()
        || (width <= sketching && width * height <= MOST_KNOWN_ENTRIES);
  }

  private void buildKnown(Open block, KnownBlock known) {
    work.checkCancelled();
    Slab sketch = known.times(List.of(block.extent()), randomVectors(block)).get(0);
    buildBlock(block, sketch, known).forEach(child -> buildKnown(child, known));
  }

  /** Returns the block's children, if they are still to be built. */
  private List<Open> buildBlock(Open block, Slab sketch, BlockProducts products) {
    Extent extent = block.extent();
    PivotedQr range = PivotedQr.of(sketch, limits.basisTolerance(), limits.jointRank());
    if (range.converged()) {
      return finish(block, range, products);
    }
    if (block.place().level() == clustering.depth() && products instanceof KnownBlock known) {
      return finish(block, nodes.dense(extent, known.termsOf(extent)));
    }
    Node node = new Node(Node.Kind.UNASKED, extent, Cores.NONE);
    if (limits.allows(extent)) {
      Slab leading = range.q().columns(0, limits.estimateRank());
      JointFactors estimate = project(extent, leading, products, limits.estimateRank());
      // At a μ where one θₖ is tiny, the block can have low rank although its terms together do
      // not. Bases for all terms would cost more than its children, so it is always split.
      node = nodes.mayBeLeaf(estimate) ? node : nodes.split(extent, estimate);
    }
    stored.addAndGet(node.bytes());
    block.parent().accept(node);
    return openChildren(block.place(), node);
  }

  private List<Open> openChildren(BlockAddress place, Node node) {
    List<Open> open = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      int quarter = i;
      Extent extent = place.child(quarter).extent(clustering);
      if (extent.area() == 0) {
        node.adopt(quarter, nodes.zero(place.child(quarter)));
      } else {
        open.add(new Open(place.child(quarter), extent, child -> node.adopt(quarter, child)));
      }
    }
    return open;
  }

  private JointFactors project(Extent extent, Slab q, BlockProducts products, int maxRank) {
    Slab product = products.transposedTimes(extent, q);
    return JointFactors.of(q, product, terms.count(), limits.basisTolerance(), maxRank);
  }

  private List<Open> finish(Open block, PivotedQr range, BlockProducts products) {
    if (range.rank() == 0) {
      return finish(block, nodes.zero(block.place()));
    }
    JointFactors factors = project(block.extent(), range.q(), products, Integer.MAX_VALUE);
    return finish(block, nodes.subtree(block.place(), factors));
  }

  private List<Open> finish(Open block, Node subtree) {
    count(subtree);
    block.parent().accept(subtree);
    return List.of();
  }

  private void count(Node node) {
    stored.addAndGet(node.bytes());
    node.children().forEach(this::count);
  }

  /** Their seed depends on the column cluster alone, so the order of the work does not matter. */
  private Slab randomVectors(Open block) {
    long cluster = (1L << block.place().level()) + block.place().column();
    SplittableRandom random = new SplittableRandom(seed << Integer.SIZE | cluster).split();
    return Slab.random(
        block.extent().columns() * terms.count(), limits.jointRank() + OVERSAMPLING, random);
  }

  /**
   * Reports progress in columns times levels. A finished block counts for the levels below it too.
   */
  private synchronized void report(Open built, List<List<Open>> halves) {
    long levels = clustering.depth() + 1L;
    long remaining = levels - built.place().level();
    done += remaining * built.extent().columns();
    for (List<Open> half : halves) {
      done -= (remaining - 1) * half.get(0).extent().columns();
    }
    work.progress(STAGE, done, levels * clustering.columns().size());
  }
}
