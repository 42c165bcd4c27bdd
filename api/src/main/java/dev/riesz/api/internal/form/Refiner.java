package dev.riesz.api.internal.form;

import dev.riesz.api.problem.Refinement;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * The ways to refine a discretisation, ranked by the error that they address.
 *
 * @param wanted how many of them a full round takes
 * @param first the result of taking the first so many
 */
public record Refiner(int wanted, IntFunction<Finer> first) {
  /** A round refines the elements that hold this share of the squared error, as Dörfler does. */
  public static final double BULK = 0.7;

  /** A round that the limit cuts short is not worth its solve below this growth. */
  private static final double LEAST_GROWTH = 1.1;

  /**
   * A finer discretisation.
   *
   * @param size the number of functions that a space has on it
   */
  public record Finer(ToLongFunction<Smoothness> size, Supplier<Refinement> request) {
    long size(List<Smoothness> spaces) {
      return spaces.stream().mapToLong(size).sum();
    }
  }

  /** The places of some values, from the largest down. */
  public static int[] descending(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -values[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  /** How many of the values, in this order, hold the bulk of their sum. */
  public static int bulk(double[] values, int[] order) {
    double missing = BULK * Arrays.stream(values).sum();
    int count = 0;
    while (count < order.length && missing > 0) {
      missing -= values[order[count++]];
    }
    return count;
  }

  /** A full round, or else about as much of one as keeps these trial spaces within the limit. */
  Optional<Refinement> within(List<Smoothness> spaces, long present, long limit) {
    if (wanted == 0 || present >= limit) {
      return Optional.empty();
    }
    Finer full = first.apply(wanted);
    if (full.size(spaces) <= limit) {
      return Optional.of(full.request().get());
    }
    Optional<Finer> best = Optional.empty();
    int fits = 0;
    for (int exceeds = wanted; exceeds - fits > Math.max(1, wanted / 32); ) {
      int middle = (fits + exceeds) / 2;
      Finer candidate = first.apply(middle);
      if (candidate.size(spaces) <= limit) {
        best = Optional.of(candidate);
        fits = middle;
      } else {
        exceeds = middle;
      }
    }
    return best.filter(finer -> (double) finer.size(spaces) >= LEAST_GROWTH * (double) present)
        .map(finer -> finer.request().get());
  }
}
