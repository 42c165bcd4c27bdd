package dev.riesz.internal.hierarchical.learning;

import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.compression.Samples;
import dev.riesz.internal.hierarchical.HierarchyTooLargeException;
import dev.riesz.internal.hierarchical.bases.BlockTree;
import dev.riesz.internal.hierarchical.bases.Node;
import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.storage.SectionWriter;
import dev.riesz.internal.system.DiscreteSystem;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * The training data of the surrogates: the leading singular values of every block at some values of
 * μ, as decimal logarithms rounded to 0.001.
 */
public final class SampleTable implements Samples {
  private static final double STEPS_PER_DECADE = 1000;
  private static final double DECADES_BELOW_TOLERANCE = 2;

  /** Two bytes here, and two copies in 64 bits while a plugin is fitted. */
  private static final int BYTES_PER_VALUE = 18;

  private final DiscreteSystem system;
  private final BlockTree tree;
  private final long seed;
  private final List<Parameters> points;
  private final List<byte[]> steps;
  private final double floor;
  private final Map<Parameters, double[]> coefficients = new ConcurrentHashMap<>();

  private SampleTable(
      DiscreteSystem system,
      BlockTree tree,
      long seed,
      List<Parameters> points,
      List<byte[]> steps) {
    this.system = system;
    this.tree = tree;
    this.seed = seed;
    this.points = List.copyOf(points);
    this.steps = steps;
    this.floor = Math.log10(tree.limits().tolerance()) - DECADES_BELOW_TOLERANCE;
    points.forEach(mu -> coefficients.put(mu, coefficientsAt(mu)));
  }

  /** Computes the values at the points. */
  public static SampleTable record(
      DiscreteSystem system,
      BlockTree tree,
      long seed,
      List<Parameters> points,
      String stage,
      Work work) {
    long width = (long) tree.asked().size() * (tree.limits().rank() + 1);
    HierarchyTooLargeException.unlessFits(
        tree.bytes() + (double) BYTES_PER_VALUE * width * points.size());
    List<byte[]> steps = points.stream().map(mu -> new byte[Math.toIntExact(2 * width)]).toList();
    SampleTable table = new SampleTable(system, tree, seed, points, steps);
    AtomicInteger done = new AtomicInteger();
    work.parallel(
        points.size(),
        i -> {
          table.fill(i, work);
          work.progress(stage, done.incrementAndGet(), points.size());
        });
    return table;
  }

  /** No points, for the plugins that do not learn. */
  public static SampleTable empty(DiscreteSystem system, BlockTree tree, long seed) {
    return new SampleTable(system, tree, seed, List.of(), List.of());
  }

  /** Reads what {@link #write} wrote. */
  public static SampleTable read(
      SectionReader in, DiscreteSystem system, BlockTree tree, long seed) {
    List<String> names = system.space().names();
    List<Parameters> points = new ArrayList<>();
    List<byte[]> steps = new ArrayList<>();
    int count = in.readCount();
    in.require(count > 0, "the number of samples");
    for (int i = 0; i < count; i++) {
      double[] values = in.readDoubles();
      in.require(
          values.length == names.size() && Arrays.stream(values).allMatch(Double::isFinite),
          "a sampled point");
      Map<String, Double> point = new LinkedHashMap<>();
      IntStream.range(0, values.length).forEach(k -> point.put(names.get(k), values[k]));
      points.add(Parameters.of(point));
      steps.add(in.readBytes());
      in.require(
          steps.get(i).length == 2L * tree.asked().size() * (tree.limits().rank() + 1),
          "the sampled singular values");
    }
    return new SampleTable(system, tree, seed, points, steps);
  }

  /** Writes each point with its values. */
  public void write(SectionWriter out) {
    out.writeInt(points.size());
    for (int i = 0; i < points.size(); i++) {
      out.writeDoubles(space().names().stream().mapToDouble(points.get(i)::get).toArray());
      out.writeBytes(steps.get(i));
    }
  }

  @Override
  public ParameterSpace space() {
    return system.space();
  }

  @Override
  public List<Parameters> points() {
    return points;
  }

  @Override
  public int blockCount() {
    return tree.asked().size();
  }

  @Override
  public int rank() {
    return tree.limits().rank();
  }

  @Override
  public double tolerance() {
    return tree.limits().tolerance();
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public double logSingularValue(int sample, int block, int index) {
    int at = 2 * (block * (rank() + 1) + Objects.checkIndex(index, rank() + 1));
    byte[] row = steps.get(sample);
    // δ is an end of a rounding interval, so the middle is on the same side of δ as the true value.
    return floor + (((row[at] & 0xff) | (row[at + 1] & 0xff) << 8) + 0.5) / STEPS_PER_DECADE;
  }

  @Override
  public Optional<DMatrixRMaj> core(int block, Parameters mu) {
    Node node = tree.asked().get(block);
    return node.kind() == Node.Kind.BASED
        ? Optional.of(node.cores().at(coefficientsAt(mu)).toEjml())
        : Optional.empty();
  }

  BlockTree tree() {
    return tree;
  }

  /** The least logarithm that is recorded. */
  double floor() {
    return floor;
  }

  double[] coefficientsAt(Parameters mu) {
    double[] known = coefficients.get(mu);
    return known != null ? known : tree.scaling().at(system.thetas(mu)).coefficients();
  }

  private void fill(int sample, Work work) {
    double[] at = coefficientsAt(points.get(sample));
    ByteBuffer row = ByteBuffer.wrap(steps.get(sample)).order(ByteOrder.LITTLE_ENDIAN);
    for (Node node : tree.asked()) {
      work.checkCancelled();
      // A split block is never admissible, but its values are estimates and may come out too low.
      double least = node.kind() == Node.Kind.SPLIT ? 2 * tolerance() : 0;
      for (double value : node.cores().at(at).singularValues(rank() + 1)) {
        double step = (Math.log10(Math.max(value, least)) - floor) * STEPS_PER_DECADE;
        row.putChar((char) Math.max(0, Math.min(Character.MAX_VALUE, step)));
      }
    }
  }
}
