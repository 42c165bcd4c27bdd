package dev.riesz.internal.study;

import dev.riesz.internal.reduced.Coordinates;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The mean and the spread of some vectors, entry by entry. Those that are known by their
 * coordinates in a subspace are kept apart, and count only in {@link #expanded}.
 */
final class Moments {
  /** Stands in place of the count where the moments of coordinates come first. */
  private static final long COORDINATES_FOLLOW = -1;

  private static final Comparator<Coordinates.Basis> ORDER =
      Comparator.comparingInt(Coordinates.Basis::cell)
          .thenComparingInt(Coordinates.Basis::patch)
          .thenComparingInt(Coordinates.Basis::digest);

  private final Map<Coordinates.Basis, CoordinateMoments> reduced = new TreeMap<>(ORDER);
  private long count;
  private double[] mean;
  private double[] squares;

  Moments(long count, double[] mean, double[] squares) {
    this.count = count;
    this.mean = mean;
    this.squares = squares;
  }

  static Moments none() {
    return new Moments(0, new double[0], new double[0]);
  }

  /** The moments of one vector, which they take over. */
  static Moments of(double[] values) {
    return new Moments(1, values, new double[values.length]);
  }

  /** The moments of one solution in a subspace. */
  static Moments of(Coordinates solution) {
    Moments moments = none();
    moments.reduced.put(solution.basis(), CoordinateMoments.of(solution.values()));
    return moments;
  }

  Set<Coordinates.Basis> bases() {
    return reduced.keySet();
  }

  boolean isEmpty() {
    return count == 0 && reduced.isEmpty();
  }

  /** The moments of all the vectors, given those that each subspace's coordinates multiply. */
  Moments expanded(Function<Coordinates.Basis, List<double[]>> vectors) {
    Moments all = new Moments(count, mean.clone(), squares.clone());
    reduced.forEach((basis, moments) -> all.merge(moments.image(vectors.apply(basis))));
    return all;
  }

  /** Takes in other moments by the update of Chan, Golub and LeVeque, leaving them unchanged. */
  void merge(Moments other) {
    other.reduced.forEach(
        (basis, theirs) ->
            reduced.compute(basis, (key, own) -> own == null ? theirs.copy() : own.merge(theirs)));
    if (count == 0 && other.count > 0) {
      mean = other.mean.clone();
      squares = other.squares.clone();
    } else if (other.count > 0) {
      double share = (double) other.count / (count + other.count);
      double weight = share * count;
      for (int i = 0; i < mean.length; i++) {
        double step = other.mean[i] - mean[i];
        mean[i] += share * step;
        squares[i] += other.squares[i] + weight * step * step;
      }
    }
    count += other.count;
  }

  /** The number of vectors. */
  long count() {
    return count;
  }

  /** Their mean. */
  double[] mean() {
    return mean.clone();
  }

  /** Their sample standard deviation, which divides by {@code count - 1}; zero for one vector. */
  double[] standardDeviation() {
    return Arrays.stream(squares).map(sum -> Math.sqrt(sum / Math.max(1, count - 1))).toArray();
  }

  long bytes() {
    return 2L * Double.BYTES * mean.length
        + reduced.values().stream().mapToLong(CoordinateMoments::bytes).sum();
  }

  void write(Wire out) {
    if (!reduced.isEmpty()) {
      out.putLong(COORDINATES_FOLLOW).putInt(reduced.size());
      reduced.forEach(
          (basis, moments) ->
              moments.write(out.putInt(basis.cell()).putInt(basis.patch()).putInt(basis.digest())));
    }
    out.putLong(count).putDoubles(mean).putDoubles(squares);
  }

  static Moments read(ByteBuffer in) {
    long count = in.getLong();
    if (count != COORDINATES_FOLLOW) {
      return new Moments(count, Wire.readDoubles(in), Wire.readDoubles(in));
    }
    List<Map.Entry<Coordinates.Basis, CoordinateMoments>> parts =
        Wire.readList(
            in,
            part ->
                Map.entry(
                    new Coordinates.Basis(part.getInt(), part.getInt(), part.getInt()),
                    CoordinateMoments.read(part)));
    Moments moments = read(in);
    parts.forEach(part -> moments.reduced.put(part.getKey(), part.getValue()));
    return moments;
  }
}
