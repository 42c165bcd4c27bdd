package dev.riesz.api.internal.quadrature;

import dev.riesz.api.problem.Field;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The elements whose Gauss points may miss something of a function.
 *
 * @param elements their numbers
 * @param f the function, now able to tell its roughness
 */
record RoughElements(int[] elements, Field f) {
  /** A block of elements that can hide no more than this share of ∫|f| is passed over. */
  private static final double NEGLIGIBLE = 1e-7;

  /** A gap of this share of the mean |f| may be the tail of a peak between the samples. */
  private static final double SUSPICIOUS = 1e-4;

  private static final int MOST_SEARCHED_PER_ELEMENT = 128;
  private static final double INSIDE = 1e-6;

  /**
   * Asks the function, if it can bound its roughness. Otherwise samples it at about {@code budget}
   * further points.
   */
  static RoughElements of(Field f, GaussGrid grid, double[] samples, double mass, int budget) {
    int[] start = new int[grid.elements.length];
    double[] lower = grid.corner(start);
    double[] upper = grid.corner(grid.elements);
    BitSet rough = new BitSet();
    if (f.roughness(lower, upper).isPresent()) {
      ask(f, grid, start, grid.elements, NEGLIGIBLE * mass, rough);
      return new RoughElements(rough.stream().toArray(), f);
    }
    double allowed = SUSPICIOUS * mass / Subdivision.volume(lower, upper);
    double perElement = (double) budget / Tensors.size(grid.elements);
    int count =
        (int) Math.min(MOST_SEARCHED_PER_ELEMENT, Math.pow(perElement, 1.0 / grid.directions()));
    double[][] searched = grid.points(grid.gauss.nodes);
    if (count > grid.gauss.nodes.length) {
      double[] places = new double[count];
      Arrays.setAll(places, k -> INSIDE + (1 - 2 * INSIDE) * k / (count - 1));
      searched = grid.points(places);
      mark(grid, gaps(grid, samples, places, f.onGrid(searched)), count, allowed, rough);
    } else {
      markUnresolved(grid, samples, allowed, rough);
    }
    return new RoughElements(withNeighbours(grid, rough), new SampledRoughness(f, searched));
  }

  /** Halves a block of elements for as long as the function is rough on it. */
  private static void ask(
      Field f, GaussGrid grid, int[] from, int[] to, double negligible, BitSet rough) {
    double[] lower = grid.corner(from);
    double[] upper = grid.corner(to);
    double[] roughness = Subdivision.roughnessInside(f, lower, upper).orElseThrow();
    double largest = 0;
    int longest = 0;
    for (int d = 0; d < from.length; d++) {
      largest = grid.spans(d) ? Math.max(largest, roughness[d]) : largest;
      longest = to[d] - from[d] > to[longest] - from[longest] ? d : longest;
    }
    if (largest * Subdivision.volume(lower, upper) <= negligible) {
      return;
    } else if (to[longest] - from[longest] == 1) {
      rough.set(grid.element(from));
      return;
    }
    int[] cutTo = to.clone();
    int[] cutFrom = from.clone();
    cutTo[longest] = (from[longest] + to[longest]) / 2;
    cutFrom[longest] = cutTo[longest];
    ask(f, grid, from, cutTo, negligible, rough);
    ask(f, grid, cutFrom, to, negligible, rough);
  }

  /** The values found at some places in each element, less the polynomial through its samples. */
  private static double[] gaps(GaussGrid grid, double[] samples, double[] places, double[] found) {
    double[][] lagrange =
        Arrays.stream(places).mapToObj(grid.gauss::interpolation).toArray(double[][]::new);
    Band[] bands = new Band[grid.elements.length];
    Arrays.setAll(bands, d -> grid.inEachElement(d, lagrange));
    double[] gaps = Band.applyAll(bands, samples);
    Tensors.addScaled(-1, found, gaps);
    return gaps;
  }

  /** With no points to spare: where the polynomial through the samples needs its highest degree. */
  private static void markUnresolved(
      GaussGrid grid, double[] samples, double allowed, BitSet rough) {
    double[] highest = grid.gauss.highestMode();
    int inner = samples.length;
    for (int d = 0; d < grid.elements.length; d++) {
      if (!grid.spans(d)) {
        continue;
      }
      int length = grid.elements[d] * highest.length;
      inner /= length;
      double[] modes =
          grid.inEachElement(d, new double[][] {highest})
              .apply(samples, samples.length / length / inner, inner);
      for (int i = 0; i < modes.length; i++) {
        if (Math.abs(modes[i]) > allowed) {
          int point = i / inner * highest.length * inner + i % inner;
          rough.set(elementOf(grid, point, highest.length));
        }
      }
    }
  }

  private static void mark(
      GaussGrid grid, double[] gaps, int perElement, double allowed, BitSet rough) {
    for (int i = 0; i < gaps.length; i++) {
      if (Math.abs(gaps[i]) > allowed) {
        rough.set(elementOf(grid, i, perElement));
      }
    }
  }

  private static int elementOf(GaussGrid grid, int point, int perElement) {
    int[] index = new int[grid.elements.length];
    int rest = point;
    for (int d = index.length - 1; d >= 0; d--) {
      if (grid.spans(d)) {
        rest /= perElement;
        index[d] = rest % grid.elements[d];
        rest /= grid.elements[d];
      }
    }
    return grid.element(index);
  }

  /** A peak that one element's samples saw may lie partly in the next. */
  private static int[] withNeighbours(GaussGrid grid, BitSet rough) {
    for (int d = 0; d < grid.elements.length; d++) {
      int axis = d;
      for (int element : rough.stream().toArray()) {
        int[] index = grid.index(element);
        IntStream.of(index[axis] - 1, index[axis] + 1)
            .filter(i -> i >= 0 && i < grid.elements[axis])
            .forEach(
                i -> {
                  index[axis] = i;
                  rough.set(grid.element(index));
                });
      }
    }
    return rough.stream().toArray();
  }
}
