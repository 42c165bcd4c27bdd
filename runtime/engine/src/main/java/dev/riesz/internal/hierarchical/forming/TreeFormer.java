package dev.riesz.internal.hierarchical.forming;

import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.internal.hierarchical.bases.BlockTree;
import dev.riesz.internal.hierarchical.bases.Node;
import dev.riesz.internal.hierarchical.bases.TermWeights;
import dev.riesz.internal.system.DiscreteSystem;
import dev.riesz.linalg.internal.cluster.Extent;
import dev.riesz.linalg.internal.hmatrix.Chunk;
import dev.riesz.linalg.internal.hmatrix.HierarchicalMatrix;
import dev.riesz.linalg.internal.hmatrix.Leaf;
import dev.riesz.report.BlockLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Walks the tree a level at a time, in batches that each fill one chunk of H. */
public final class TreeFormer implements Hierarchy.Former {
  /** The rows and columns in a batch, which make a chunk of a few hundred kB. */
  private static final int BATCH_SIZE = 6000;

  private final DiscreteSystem system;
  private final BlockTree tree;
  private final Named<AdmissibilitySurrogate.Predictor> surrogate;
  private final Named<BlockCompressor.Factoriser> compressor;

  private record Batch(Chunk chunk, List<Node> children) {}

  /** Forms H with these two plugins. */
  public TreeFormer(
      DiscreteSystem system,
      BlockTree tree,
      Named<AdmissibilitySurrogate.Predictor> surrogate,
      Named<BlockCompressor.Factoriser> compressor) {
    this.system = system;
    this.tree = tree;
    this.surrogate = surrogate;
    this.compressor = compressor;
  }

  @Override
  public Hierarchy.Formed form(Parameters mu, Work work) {
    TermWeights.Point point = tree.scaling().at(system.thetas(mu));
    TreeAtPoint blocks = new TreeAtPoint(point.coefficients(), work);
    CheckedPlugins plugins = new CheckedPlugins(surrogate, compressor, tree.limits(), mu, work);
    Guard guard =
        new Guard(tree.limits(), plugins, node -> tree.refine(node, point.coefficients()));
    Queue<LeafPacker> packers = new ConcurrentLinkedQueue<>();
    List<Chunk> chunks = new ArrayList<>();
    List<Node> level = List.of(tree.root());
    while (!level.isEmpty()) {
      List<List<Node>> batches = batches(level);
      Batch[] results = new Batch[batches.size()];
      work.parallel(
          results.length,
          i -> {
            LeafPacker packer = Objects.requireNonNullElseGet(packers.poll(), LeafPacker::new);
            results[i] = form(batches.get(i), blocks, guard, packer);
            packers.add(packer);
          });
      level = new ArrayList<>();
      for (Batch result : results) {
        chunks.add(result.chunk());
        level.addAll(result.children());
      }
    }
    HierarchicalMatrix matrix = new HierarchicalMatrix(tree.clustering(), chunks, point.norm());
    BlockLayout layout = layout(matrix, blocks.flops());
    Solution.Compression summary =
        new Solution.Compression(
            surrogate.name(),
            compressor.name(),
            layout.productFlops() / (2.0 * tree.root().extent().area()),
            layout.leaves().size(),
            blocks.decompositions(),
            guard.repaired());
    return new FormedMatrix(matrix, work, summary, layout, plugins.warnings());
  }

  private static Batch form(List<Node> nodes, TreeAtPoint blocks, Guard guard, LeafPacker packer) {
    List<Node> children = new ArrayList<>();
    for (Node node : nodes) {
      TreeAtPoint.View block = blocks.view(node);
      Verdict verdict = guard.decide(block);
      if (verdict instanceof Verdict.Split split) {
        children.addAll(split.quarters());
      } else if (node.extent().area() > 0) {
        packer.add(block, verdict);
      }
    }
    return new Batch(packer.pack(), children);
  }

  private static List<List<Node>> batches(List<Node> level) {
    List<List<Node>> batches = new ArrayList<>();
    int from = 0;
    long size = 0;
    for (int i = 0; i < level.size(); i++) {
      Extent extent = level.get(i).extent();
      size += extent.rows() + extent.columns();
      if (size >= BATCH_SIZE || i == level.size() - 1) {
        batches.add(level.subList(from, i + 1));
        from = i + 1;
        size = 0;
      }
    }
    return batches;
  }

  private BlockLayout layout(HierarchicalMatrix matrix, long formingFlops) {
    List<BlockLayout.Tile> tiles = new ArrayList<>();
    long entries = 0;
    for (Leaf leaf : matrix.leaves()) {
      Extent at = leaf.extent();
      int rank = leaf.rank() == Leaf.DENSE ? BlockLayout.Tile.DENSE : leaf.rank();
      tiles.add(new BlockLayout.Tile(at.row(), at.column(), at.rows(), at.columns(), rank));
      entries += leaf.entries();
    }
    return new BlockLayout(
        system.testSize(), system.trialSize(), List.copyOf(tiles), formingFlops, 2 * entries);
  }
}
