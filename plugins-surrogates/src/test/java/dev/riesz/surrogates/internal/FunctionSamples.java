package dev.riesz.surrogates.internal;

import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.compression.Samples;
import dev.riesz.api.testing.SyntheticBlock;
import dev.riesz.surrogates.internal.dense.Svd;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Samples of blocks whose cores are any function of the point in the unit cube. */
public final class FunctionSamples implements Samples {
  public static final int RANK = 8;
  public static final double TOLERANCE = 1e-7;

  private final ParameterSpace space;
  private final List<Parameters> points;
  private final int blockCount;
  private final BiFunction<Integer, double[], DMatrixRMaj> cores;
  private final double[][][] values;

  public FunctionSamples(
      int dimension, int count, int blockCount, BiFunction<Integer, double[], DMatrixRMaj> cores) {
    this.space =
        new ParameterSpace(
            IntStream.range(0, dimension).mapToObj(i -> Parameter.log("p" + i, 1e-3, 1)).toList());
    Random random = new Random(5);
    this.points =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    dimension == 1
                        ? space.fromUnit(i / Math.max(count - 1.0, 1))
                        : space.fromUnit(random.doubles(dimension).toArray()))
            .toList();
    this.blockCount = blockCount;
    this.cores = cores;
    this.values = new double[count][blockCount][];
    for (int i = 0; i < count; i++) {
      for (int block = 0; block < blockCount; block++) {
        values[i][block] = Svd.largestValues(core(block, points.get(i)).orElseThrow(), RANK + 1);
      }
    }
  }

  /** What a plugin gets without training. */
  public static Samples untrained() {
    return new FunctionSamples(1, 0, 1, (block, unit) -> new DMatrixRMaj(1, 1));
  }

  public SyntheticBlock block(int id, Parameters mu) {
    return new SyntheticBlock(id, core(id, mu).orElseThrow(), true);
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
    return blockCount;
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
    return Math.log10(Math.max(values[sample][block][index], 1e-3 * TOLERANCE));
  }

  @Override
  public Optional<DMatrixRMaj> core(int block, Parameters mu) {
    return Optional.of(cores.apply(block, space.toUnit(mu)));
  }
}
