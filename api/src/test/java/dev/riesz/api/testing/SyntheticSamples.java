package dev.riesz.api.testing;

import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.compression.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;

/**
 * Samples of blocks whose singular values are known at every point, and fall at a rate that varies
 * smoothly with the parameters. Some blocks are always admissible, some never, and some change.
 * Block 0 has no core, block 1 is zero, and block 2 has fewer rows than the rank.
 */
public final class SyntheticSamples implements Samples {
  private static final int BLOCKS = 12;
  private static final int RANK = 4;
  private static final double TOLERANCE = 1e-6;
  private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17, 19};

  private final ParameterSpace space;
  private final List<Parameters> points;
  private final List<DMatrixRMaj> leftVectors = new ArrayList<>();
  private final List<DMatrixRMaj> rightVectors = new ArrayList<>();

  /** So many points, spread evenly over a box of at most eight parameters. */
  public SyntheticSamples(ParameterSpace space, int count) {
    this.space = space;
    points = IntStream.range(0, count).mapToObj(this::point).toList();
    Random random = new Random(seed());
    for (int block = 0; block < BLOCKS; block++) {
      int rows = block == 2 ? RANK - 1 : 8 + block % 3 * 4;
      int columns = 8 + block % 2 * 3;
      int size = Math.min(rows, columns);
      leftVectors.add(RandomMatrices_DDRM.orthogonal(rows, size, random));
      rightVectors.add(RandomMatrices_DDRM.orthogonal(columns, size, random));
    }
  }

  /** So many points over one logarithmic and one linear parameter. */
  public static SyntheticSamples of(int count) {
    return new SyntheticSamples(
        ParameterSpace.of(Parameter.log("epsilon", 1e-4, 1), Parameter.linear("angle", 0, 2)),
        count);
  }

  /** So many points of the box, none of which was sampled. */
  public List<Parameters> unseenPoints(int count) {
    return IntStream.range(0, count).mapToObj(i -> point(points.size() + 2 + i)).toList();
  }

  /** Two opposite corners, and then the Halton sequence. */
  private Parameters point(int index) {
    double[] unit = new double[space.dimension()];
    for (int axis = 0; axis < unit.length; axis++) {
      double weight = 1;
      for (int rest = index - 1; rest > 0; rest /= PRIMES[axis]) {
        weight /= PRIMES[axis];
        unit[axis] += weight * (rest % PRIMES[axis]);
      }
      unit[axis] += index == 1 ? 1 : 0;
    }
    return space.fromUnit(unit);
  }

  /** The true singular value {@code index}, from 0, of a block at any point. */
  public double singularValue(int block, int index, Parameters mu) {
    if (block == 1 || index >= leftVectors.get(block).numCols) {
      return 0;
    }
    double position = Arrays.stream(space.toUnit(mu)).average().orElse(0.5);
    double decadesEach = (0.2 + 0.2 * block) * (0.7 + 0.6 * position);
    return Math.pow(10, -0.3 * position - decadesEach * index);
  }

  /** A block at any point. */
  public SyntheticBlock block(int block, Parameters mu) {
    DMatrixRMaj left = leftVectors.get(block).copy();
    CommonOps_DDRM.multCols(
        left,
        IntStream.range(0, left.numCols).mapToDouble(i -> singularValue(block, i, mu)).toArray());
    return new SyntheticBlock(
        block, CommonOps_DDRM.multTransB(left, rightVectors.get(block), null), block != 0);
  }

  @Override
  public ParameterSpace space() {
    return space;
  }

  @Override
  public List<Parameters> points() {
    return points;
  }

  @Override
  public int blockCount() {
    return BLOCKS;
  }

  @Override
  public int rank() {
    return RANK;
  }

  @Override
  public double tolerance() {
    return TOLERANCE;
  }

  @Override
  public long seed() {
    return 1;
  }

  @Override
  public double logSingularValue(int sample, int block, int index) {
    return Math.log10(Math.max(singularValue(block, index, points.get(sample)), 1e-3 * TOLERANCE));
  }

  @Override
  public Optional<DMatrixRMaj> core(int block, Parameters mu) {
    return block(block, mu).core();
  }
}
