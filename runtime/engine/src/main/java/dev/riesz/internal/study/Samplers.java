package dev.riesz.internal.study;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.study.Sampling;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Sampled points. Each is computed from its index alone. */
final class Samplers {
  private static final int MOST_SOBOL_DIMENSIONS = 1000;
  private static final double BITS = 0x1p52;

  private Samplers() {}

  /** So many points in a box, each axis on its scale. */
  static PointSet sample(Sampling sampling, ParameterSpace box, long count, long seed) {
    if (count < 1 || count > PointSet.MOST_POINTS) {
      throw new BadInputException(
          "--samples is %s. Give a number from 1 to %s.".formatted(count, PointSet.MOST_POINTS));
    }
    int dimension = box.dimension();
    LongFunction<double[]> unit =
        switch (sampling) {
          case SOBOL -> sobol(dimension, seed);
          case LHS -> latinHypercube(dimension, count, seed);
          case RANDOM -> index -> uniform(seed, index, dimension);
        };
    return new Sample(sampling, box, count, seed, unit);
  }

  private static LongFunction<double[]> sobol(int dimension, long seed) {
    if (dimension > MOST_SOBOL_DIMENSIONS) {
      throw new BadInputException(
          "Sobol points reach %s parameters, not %s. Use --sampling lhs."
              .formatted(MOST_SOBOL_DIMENSIONS, dimension));
    }
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimension);
    double[] shift = uniform(seed, -1, dimension);
    return index -> {
      double[] point = sequence.skipTo(Math.toIntExact(index));
      Arrays.setAll(point, d -> ((long) (point[d] * BITS) ^ (long) (shift[d] * BITS)) / BITS);
      return point;
    };
  }

  private static LongFunction<double[]> latinHypercube(int dimension, long count, long seed) {
    RandomGenerator keys = new MersenneTwister(key(seed, -1));
    List<KeyedPermutation> strata =
        Stream.generate(() -> new KeyedPermutation(count, keys.nextLong()))
            .limit(dimension)
            .toList();
    return index -> {
      double[] point = uniform(seed, index, dimension);
      Arrays.setAll(point, d -> (strata.get(d).apply(index) + point[d]) / count);
      return point;
    };
  }

  private static String identity(Parameter axis) {
    return "%s=%s:%s:%s"
        .formatted(
            axis.name(),
            Double.toHexString(axis.min()),
            Double.toHexString(axis.max()),
            axis.scale());
  }

  private static double[] uniform(long seed, long index, int dimension) {
    return TwisterStart.uniform(key(seed, index), dimension);
  }

  /** A stream for each index, so that no point depends on the ones before it. */
  private static int[] key(long seed, long index) {
    return new int[] {(int) (seed >>> 32), (int) seed, (int) index};
  }

  private record Sample(
      Sampling sampling, ParameterSpace box, long size, long seed, LongFunction<double[]> unit)
      implements PointSet {
    @Override
    public List<String> names() {
      return box.names();
    }

    @Override
    public double[] point(long index) {
      double[] point = unit.apply(index);
      Arrays.setAll(point, d -> box.parameters().get(d).fromUnit(point[d]));
      return point;
    }

    @Override
    public String identity() {
      return box.parameters().stream()
          .map(Samplers::identity)
          .collect(Collectors.joining(",", sampling + " " + size + " " + seed + " ", ""));
    }

    @Override
    public String inWords() {
      String method =
          switch (sampling) {
            case SOBOL -> "Sobol";
            case LHS -> "Latin hypercube";
            case RANDOM -> "random";
          };
      return box.parameters().stream()
          .map(axis -> axis.name() + " " + PointSet.span(axis.min(), axis.max(), axis.scale()))
          .collect(
              Collectors.joining(
                  ", ", "%s %s samples (seed %s) of ".formatted(size, method, seed), ""));
    }
  }
}
