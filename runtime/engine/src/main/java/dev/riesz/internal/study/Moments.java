package dev.riesz.internal.study;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The mean and the spread of some vectors, entry by entry. */
final class Moments {
  private long count;
  private double[] mean;
  private double[] squares;

  private Moments(long count, double[] mean, double[] squares) {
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

  /** Takes in other moments by the update of Chan, Golub and LeVeque, leaving them unchanged. */
  void merge(Moments other) {
    if (count == 0) {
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
    return 2L * Double.BYTES * mean.length;
  }

  void write(Wire out) {
    out.putLong(count).putDoubles(mean).putDoubles(squares);
  }

  static Moments read(ByteBuffer in) {
    return new Moments(in.getLong(), Wire.readDoubles(in), Wire.readDoubles(in));
  }
}
