package dev.riesz.api.spline.internal;

import dev.riesz.api.Settings;
import dev.riesz.api.internal.form.Refiner;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.problem.Refinement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Refines a box by halving intervals of its axes, each of which cuts a slab of elements. The slabs
 * with the most error go first, until they cover the bulk of it. So a layer along one axis is cut
 * only across, where its error lies in few slabs.
 */
final class SlabHalving {
  /**
   * A slab with this share of the error of the last one needed is cut too, which keeps symmetry.
   */
  private static final double NEARLY = 0.8;

  /** The narrowest interval to halve, relative to its coordinates. */
  private static final double NARROWEST = 0x1p-40;

  private record Slab(int axis, int interval) {}

  private final double[][] breakpoints;
  private final BitSet[] kinks;
  private final double[] squares;
  private final int[] counts;
  private final List<Slab> slabs = new ArrayList<>();

  SlabHalving(double[][] breakpoints, BitSet[] kinks, double[] squares) {
    this.kinks = kinks;
    this.breakpoints = breakpoints;
    this.squares = squares;
    counts = Arrays.stream(breakpoints).mapToInt(cuts -> cuts.length - 1).toArray();
    for (int d = 0; d < counts.length; d++) {
      for (int i = 0; i < counts[d]; i++) {
        double from = breakpoints[d][i];
        double to = breakpoints[d][i + 1];
        if (to - from > NARROWEST * Math.max(Math.abs(from), Math.abs(to))) {
          slabs.add(new Slab(d, i));
        }
      }
    }
  }

  Refiner refiner() {
    double[] errors =
        slabs.stream()
            .mapToDouble(slab -> elementsOf(slab).mapToDouble(e -> squares[e]).sum())
            .toArray();
    int[] order = Refiner.descending(errors);
    double[] uncovered = squares.clone();
    double missing = Refiner.BULK * Arrays.stream(squares).sum();
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < order.length && missing > 0; k++) {
      least = errors[order[k]];
      for (int element : elementsOf(slabs.get(order[k])).toArray()) {
        missing -= uncovered[element];
        uncovered[element] = 0;
      }
    }
    double threshold = NEARLY * least;
    int wanted = (int) Arrays.stream(errors).filter(error -> error > threshold).count();
    return new Refiner(
        wanted, count -> halved(Arrays.stream(order, 0, count).mapToObj(slabs::get).toList()));
  }

  private IntStream elementsOf(Slab slab) {
    int count = counts[slab.axis()];
    int inner = Tensors.size(Arrays.copyOfRange(counts, slab.axis() + 1, counts.length));
    return IntStream.range(0, squares.length / count)
        .map(k -> (k / inner * count + slab.interval()) * inner + k % inner);
  }

  private Refiner.Finer halved(List<Slab> chosen) {
    List<List<Double>> grading = new ArrayList<>();
    for (int d = 0; d < counts.length; d++) {
      int axis = d;
      double[] cuts = breakpoints[d];
      DoubleStream middles =
          chosen.stream()
              .filter(slab -> slab.axis() == axis)
              .mapToDouble(slab -> (cuts[slab.interval()] + cuts[slab.interval() + 1]) / 2);
      grading.add(DoubleStream.concat(Arrays.stream(cuts), middles).sorted().boxed().toList());
    }
    List<Integer> elements = grading.stream().map(cuts -> cuts.size() - 1).toList();
    return new Refiner.Finer(
        space ->
            IntStream.range(0, counts.length)
                .mapToLong(
                    d ->
                        space.size(elements.get(d))
                            + (long) space.continuity() * kinks[d].cardinality())
                .reduce(1, (a, b) -> a * b),
        () ->
            new Refinement(
                Settings.none().with("mesh.grading", grading).with("mesh.elements", elements),
                Map.of()));
  }
}
