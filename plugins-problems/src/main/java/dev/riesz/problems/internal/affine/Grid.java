package dev.riesz.problems.internal.affine;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.spline.Site;
import dev.riesz.api.text.Numbers;
import dev.riesz.problems.internal.formula.Formula;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A tensor grid of points, numbered with the last axis running fastest. */
public final class Grid {
  private final double[][] axes;

  public Grid(double[][] axes) {
    this.axes = axes;
  }

  public int size() {
    int size = 1;
    for (double[] axis : axes) {
      size = Math.multiplyExact(size, axis.length);
    }
    return size;
  }

  boolean isLine() {
    return Arrays.stream(axes).filter(axis -> axis.length > 1).count() <= 1;
  }

  /** This grid with one point along each axis that the formula does not use. */
  public Grid narrowedTo(Formula formula) {
    int used = Algebra.axes(formula);
    double[][] kept = new double[axes.length][];
    Arrays.setAll(
        kept, d -> (used >> d & 1) != 0 ? axes[d] : new double[] {axes[d][axes[d].length / 2]});
    return new Grid(kept);
  }

  /** The formula's values, which are refused unless they are finite. */
  public double[] sample(GridFormula formula, Parameters mu, String label) {
    double[] values = formula.at(mu).onGrid(axes);
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new BadInputException(
            "%s is %s at %s. Keep it finite over the domain and the parameters' ranges."
                .formatted(label, values[i], describe(i, mu)));
      }
    }
    return values;
  }

  /** A point and a μ, as a message names them. */
  public String describe(int index, Parameters mu) {
    double[] point = point(index);
    String position =
        IntStream.range(0, point.length)
            .mapToObj(d -> Algebra.COORDINATES.get(d) + " = " + Numbers.rounded(point[d], 4))
            .collect(Collectors.joining(", "));
    return mu.asMap().isEmpty() ? position : position + " with " + mu;
  }

  /** Values on this grid, which is a form's quadrature grid or a narrowing of it, for that form. */
  public ToDoubleFunction<Site> lookup(double[] values) {
    return site -> {
      int index = 0;
      for (int d = 0; d < axes.length; d++) {
        index = axes[d].length == 1 ? index : index * axes[d].length + site.index(d);
      }
      return values[index];
    };
  }

  /** At most so many points, spread evenly, each axis's first and last among them. */
  public Grid thinned(int most, Random random) {
    if (size() <= most) {
      return this;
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
    return new Grid(kept);
  }

  /** The indices in this grid of the points of a thinning of it. */
  int[] indicesOf(Grid thinned) {
    int[] indices = new int[thinned.size()];
    for (int i = 0; i < indices.length; i++) {
      double[] point = thinned.point(i);
      for (int d = 0; d < axes.length; d++) {
        indices[i] = indices[i] * axes[d].length + Arrays.binarySearch(axes[d], point[d]);
      }
    }
    return indices;
  }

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
