package dev.riesz.internal.study;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/** The ways to fill the unit cube. A seed gives the same points in every release. */
public enum Sampling {
  /** Sobol's sequence with a random digital shift, which keeps its stratification. */
  SOBOL {
    @Override
    LongFunction<double[]> unitPoints(int dimension, long count, long seed) {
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
  },

  /** A Latin hypercube: along each axis, one point in each of {@code count} equal strata. */
  LHS {
    @Override
    LongFunction<double[]> unitPoints(int dimension, long count, long seed) {
      RandomGenerator keys = generator(seed, -1);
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
  },

  /** Independent uniform points. */
  RANDOM {
    @Override
    LongFunction<double[]> unitPoints(int dimension, long count, long seed) {
      return index -> uniform(seed, index, dimension);
    }
  };

  private static final int MOST_SOBOL_DIMENSIONS = 1000;
  private static final double BITS = 0x1p52;

  abstract LongFunction<double[]> unitPoints(int dimension, long count, long seed);

  /** The method with this name, in any case. */
  public static Sampling named(String name) {
    List<String> names = Arrays.stream(values()).map(Sampling::toString).toList();
    int index = names.indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadInputException(Names.unknown("sampling", name, names));
    }
    return values()[index];
  }

  /** So many points in a box, each axis on its scale. */
  public PointSet sample(ParameterSpace box, long count, long seed) {
    if (count < 1 || count > PointSet.MOST_POINTS) {
      throw new BadInputException(
          "--samples is %s. Give a number from 1 to %s.".formatted(count, PointSet.MOST_POINTS));
    }
    String identity =
        box.parameters().stream()
            .map(Sampling::identity)
            .collect(Collectors.joining(",", this + " " + count + " " + seed + " ", ""));
    return new Sample(box, count, unitPoints(box.dimension(), count, seed), identity);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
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
    RandomGenerator random = generator(seed, index);
    return DoubleStream.generate(random::nextDouble).limit(dimension).toArray();
  }

  /** A stream for each index, so that no point depends on the ones before it. */
  private static RandomGenerator generator(long seed, long index) {
    return new MersenneTwister(new int[] {(int) (seed >>> 32), (int) seed, (int) index});
  }

  private record Sample(ParameterSpace box, long size, LongFunction<double[]> unit, String identity)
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
  }
}
