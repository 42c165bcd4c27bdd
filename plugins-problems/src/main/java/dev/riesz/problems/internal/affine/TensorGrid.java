package dev.riesz.problems.internal.affine;

import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Site;
import dev.riesz.problems.internal.formula.Formula;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A tensor grid of points, numbered with the last axis running fastest. */
final class TensorGrid extends Grid {
  private final double[][] axes;

  TensorGrid(double[][] axes) {
    this.axes = axes;
  }

  @Override
  public int size() {
    int size = 1;
    for (double[] axis : axes) {
      size = Math.multiplyExact(size, axis.length);
    }
    return size;
  }

  @Override
  boolean isLine() {
    return Arrays.stream(axes).filter(axis -> axis.length > 1).count() <= 1;
  }

  @Override
  public Grid narrowedTo(Formula formula) {
    int used = Algebra.axes(formula);
    double[][] kept = new double[axes.length][];
    Arrays.setAll(
        kept, d -> (used >> d & 1) != 0 ? axes[d] : new double[] {axes[d][axes[d].length / 2]});
    return new TensorGrid(kept);
  }

  @Override
  public OptionalDouble fixed(int axis) {
    return axes[axis].length == 1 ? OptionalDouble.of(axes[axis][0]) : OptionalDouble.empty();
  }

  @Override
  int dimension() {
    return axes.length;
  }

  @Override
  List<String> variables() {
    return Algebra.COORDINATES.subList(0, axes.length);
  }

  @Override
  double[] values(Field function) {
    return function.onGrid(axes);
  }

  @Override
  public ToDoubleFunction<Site> lookup(double[] values) {
    return site -> {
      int index = 0;
      for (int d = 0; d < axes.length; d++) {
        index = axes[d].length == 1 ? index : index * axes[d].length + site.index(d);
      }
      return values[index];
    };
  }

  /** Each axis's first and last points are among them. */
  @Override
  public Subset thinned(int most, Random random) {
    if (size() <= most) {
      return new Subset(this, IntStream.range(0, size()).toArray());
    }
    int[] counts = Arrays.stream(axes).mapToInt(axis -> axis.length).toArray();
    while (Arrays.stream(counts).asLongStream().reduce(1, (a, b) -> a * b) > most) {
      int longest =
          IntStream.range(0, counts.length)
              .reduce((a, b) -> counts[b] > counts[a] ? b : a)
              .orElse(0);
      counts[longest] -= Math.max(1, counts[longest] / 16);
    }
    double[][] kept = new double[axes.length][];
    for (int d = 0; d < axes.length; d++) {
      long length = axes[d].length;
      kept[d] = new double[counts[d]];
      for (int k = 0; k < counts[d]; k++) {
        int from = (int) (k * length / counts[d]);
        int to = (int) ((k + 1) * length / counts[d]);
        kept[d][k] = axes[d][k == 0 ? 0 : to == length ? to - 1 : from + random.nextInt(to - from)];
      }
    }
    Grid thinned = new TensorGrid(kept);
    return new Subset(thinned, indicesOf(thinned));
  }

  private int[] indicesOf(Grid thinned) {
    int[] indices = new int[thinned.size()];
    for (int i = 0; i < indices.length; i++) {
      double[] point = thinned.point(i);
      for (int d = 0; d < axes.length; d++) {
        indices[i] = indices[i] * axes[d].length + Arrays.binarySearch(axes[d], point[d]);
      }
    }
    return indices;
  }

  @Override
  double[] point(int index) {
    double[] point = new double[axes.length];
    int rest = index;
    for (int d = axes.length - 1; d >= 0; d--) {
      point[d] = axes[d][rest % axes[d].length];
      rest /= axes[d].length;
    }
    return point;
  }
}
