package dev.riesz.internal.hierarchical.bases;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Points;
import dev.riesz.internal.hierarchical.HierarchyTooLargeException;
import dev.riesz.internal.settings.CompressionSettings;
import dev.riesz.internal.system.DiscreteSystem;
import dev.riesz.linalg.internal.cluster.Bisector;
import dev.riesz.linalg.internal.cluster.Clustering;
import dev.riesz.linalg.internal.cluster.GeometricBisector;
import dev.riesz.linalg.internal.cluster.GraphBisector;
import dev.riesz.linalg.internal.factor.Analysis;
import dev.riesz.linalg.internal.factor.Cholesky;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The quadtree of blocks of W = G⁻¹B, with bases that serve every μ. */
public final class BlockTree {
  private final Clustering clustering;
  private final Limits limits;
  private final TermWeights scaling;
  private final Node root;
  private final List<Node> asked = new ArrayList<>();
  private long bytes;
  private long keptBytes;

  BlockTree(Clustering clustering, Limits limits, TermWeights scaling, Node root) {
    this.clustering = clustering;
    this.limits = limits;
    this.scaling = scaling;
    this.root = root;
    number(root);
  }

  /** Factors G, clusters the unknowns and finds the bases. */
  public static BlockTree build(DiscreteSystem system, Settings settings, Work work) {
    Limits limits = Limits.of(settings);
    Clustering clustering =
        Clustering.of(
            system.testSize(),
            system.trialSize(),
            bisector(system, settings),
            limits.smallestBlock(),
            limits.maxBlock(),
            work);
    Analysis analysis =
        Analysis.of(system.gram(), system.problem().testPoints().orElse(null), work);
    HierarchyTooLargeException.unlessFits(1.5 * Double.BYTES * analysis.entries());
    Cholesky gram = Cholesky.of(analysis, system.gram(), work);
    ParameterBox box = new ParameterBox(system);
    boolean relative = settings.get(CompressionSettings.SCALE).equals("relative");
    TermWeights scaling = TermWeights.of(system, gram, box, relative, work);
    List<double[]> probes =
        box.probes().stream().map(mu -> scaling.at(system.thetas(mu)).coefficients()).toList();
    WeightedTerms terms = new WeightedTerms(system.terms(), scaling.weights(), gram, clustering);
    NodeFactory nodes = new NodeFactory(clustering, limits, probes, terms.count());
    long seed = settings.get(CompressionSettings.SEED);
    Node root = new TreeBuilder(terms, clustering, limits, nodes, seed, work).build();
    return new BlockTree(clustering, limits, scaling, root);
  }

  /** The order of the rows and columns. */
  public Clustering clustering() {
    return clustering;
  }

  /** The rank, tolerance and size that a leaf must keep to. */
  public Limits limits() {
    return limits;
  }

  /** Turns the θₖ of a point into the factors by which the stored cores are summed. */
  public TermWeights scaling() {
    return scaling;
  }

  /** The root block, which is the whole of W. */
  public Node root() {
    return root;
  }

  /** The blocks that a surrogate may be asked about, by their number. */
  public List<Node> asked() {
    return Collections.unmodifiableList(asked);
  }

  /** The memory taken. */
  public long bytes() {
    return bytes;
  }

  /** The memory taken once saved and loaded, which drops the cores that only training needs. */
  public long keptBytes() {
    return keptBytes;
  }

  /**
   * Splits a block that has no stored children, because it turned out not to be admissible at one
   * point. A block of the smallest size cannot be split, and gives none.
   */
  public List<Node> refine(Node node, double[] coefficients) {
    BlockAddress place = BlockAddress.of(node.extent(), clustering);
    if (place.level() == clustering.depth()) {
      return List.of();
    }
    NodeFactory nodes =
        new NodeFactory(clustering, limits, List.of(coefficients), coefficients.length);
    JointFactors factors = JointFactors.of(node, coefficients.length);
    return IntStream.range(0, 4)
        .mapToObj(quarter -> nodes.quarter(place, quarter, factors))
        .toList();
  }

  private void number(Node node) {
    bytes += node.bytes();
    boolean kept = node.kind() == Node.Kind.BASED || node.kind() == Node.Kind.DENSE;
    keptBytes += kept ? node.bytes() : Node.OVERHEAD_BYTES;
    if (node.isAsked()) {
      node.number(asked.size());
      asked.add(node);
    }
    node.children().forEach(this::number);
  }

  private static Bisector bisector(DiscreteSystem system, Settings settings) {
    String choice = settings.get(CompressionSettings.CLUSTERING);
    if (choice.equals("index")) {
      return Bisector.INDEX;
    }
    if (choice.equals("geometric")) {
      Points rows = system.problem().testPoints().orElse(null);
      Points columns = system.problem().trialPoints().orElse(null);
      if (rows != null && columns != null && rows.dimension() == columns.dimension()) {
        return new GeometricBisector(rows, columns);
      }
      if (settings.has(CompressionSettings.CLUSTERING)) {
        throw new BadInputException(
            "compression.clustering = \"geometric\" needs the positions of the trial and test"
                + " functions, which this problem lacks. Give them, or use \"graph\".");
      }
    }
    double[] ones = new double[system.terms().size()];
    Arrays.fill(ones, 1);
    return new GraphBisector(system.gram(), system.operator(ones));
  }
}
