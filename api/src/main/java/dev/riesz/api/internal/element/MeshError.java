package dev.riesz.api.internal.element;

import dev.riesz.api.internal.form.Squares;
import dev.riesz.api.internal.quadrature.Gauss;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.problem.Field;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * The L² error on a mesh. Each cell is a box in its chart's coordinates, and a box is halved where
 * the exact solution on one of its faces differs from the polynomial through its Gauss points. That
 * finds a layer along an edge or a face even if it is far thinner than the cell.
 */
final class MeshError {
  /** Halving stops when all boxes together may hide this share of the squared error. */
  private static final double HIDDEN_SHARE = 0.01;

  /** The share of the solution's squared norm that is rounding. */
  private static final double ROUNDING = 1e-26;

  /** The most points that halving may add. */
  private static final int BUDGET = 1_000_000;

  /** Faces are looked at from this far inside, since a jump on a face does no harm. */
  private static final double MARGIN = 1e-9;

  private record Box(
      int cell, double[] lower, double[] upper, Squares squares, double hidden, int axis) {}

  private final CellField computed;
  private final Field exact;
  private final MeshSite site;
  private final Gauss gauss;
  private final int[] extents;
  private final double[][] toEnds;

  MeshError(Rules rules, int degree, CellField computed, Field exact) {
    this.computed = computed;
    this.exact = exact;
    site = new MeshSite(rules, degree);
    gauss = new Gauss(degree + (rules.mesh.dimension() == 2 ? 3 : 2));
    extents = new int[rules.mesh.dimension()];
    Arrays.fill(extents, gauss.nodes.length);
    toEnds = new double[][] {gauss.interpolation(MARGIN), gauss.interpolation(1 - MARGIN)};
  }

  Squares squares() {
    PriorityQueue<Box> boxes =
        new PriorityQueue<>(Comparator.comparingDouble(Box::hidden).reversed());
    double[] ones = new double[extents.length];
    Arrays.fill(ones, 1);
    for (int cell = 0; cell < computed.mesh.cells().size(); cell++) {
      boxes.add(examine(cell, new double[ones.length], ones));
    }
    int left = BUDGET / Tensors.size(extents) / 2;
    while (true) {
      Squares sum = boxes.stream().map(Box::squares).reduce(Squares.ZERO, Squares::plus);
      double excess =
          boxes.stream().mapToDouble(Box::hidden).sum()
              - HIDDEN_SHARE * sum.error()
              - ROUNDING * sum.exact();
      if (!(excess > 0) || left <= 0) {
        return sum;
      }
      for (int round = boxes.size(); round > 0 && excess > 0 && left > 0; round--, left--) {
        Box box = boxes.remove();
        double[] middleUpper = box.upper().clone();
        double[] middleLower = box.lower().clone();
        int axis = box.axis();
        middleUpper[axis] = (box.lower()[axis] + box.upper()[axis]) / 2;
        middleLower[axis] = middleUpper[axis];
        boxes.add(examine(box.cell(), box.lower(), middleUpper));
        boxes.add(examine(box.cell(), middleLower, box.upper()));
        excess -= box.hidden();
      }
    }
  }

  private Box examine(int cell, double[] lower, double[] upper) {
    site.moveTo(false, cell);
    int[] index = new int[extents.length];
    double[] truth = new double[Tensors.size(extents)];
    double[] weights = new double[truth.length];
    double error = 0;
    double norm = 0;
    for (int q = 0; q < truth.length; q++, Tensors.advance(index, extents)) {
      site.at(point(lower, upper, index));
      weights[q] = site.weight();
      for (int d = 0; d < index.length; d++) {
        weights[q] *= gauss.weights[index[d]] * (upper[d] - lower[d]);
      }
      truth[q] = site.valueOf(exact);
      double difference = computed.in(cell, site.reference()) - truth[q];
      error += weights[q] * difference * difference;
      norm += weights[q] * truth[q] * truth[q];
    }
    int worst = 0;
    double[] hidden = new double[extents.length];
    for (int d = 0; d < hidden.length; d++) {
      hidden[d] = hidden(lower, upper, d, truth, weights);
      worst = hidden[d] > hidden[worst] ? d : worst;
    }
    return new Box(cell, lower, upper, new Squares(error, norm), hidden[worst], worst);
  }

  /** The squared misfit at both ends of each line along an axis, times the volume beside them. */
  private double hidden(
      double[] lower, double[] upper, int axis, double[] truth, double[] weights) {
    int count = gauss.nodes.length;
    int stride = (int) Math.pow(count, extents.length - 1 - axis);
    int[] index = new int[extents.length];
    double sum = 0;
    for (int q = 0; q < truth.length; q++, Tensors.advance(index, extents)) {
      for (int end = 0; end < 2 && index[axis] == 0; end++) {
        double[] t = point(lower, upper, index);
        t[axis] = lower[axis] + (upper[axis] - lower[axis]) * (end == 0 ? MARGIN : 1 - MARGIN);
        site.at(t);
        double misfit = site.valueOf(exact);
        for (int k = 0; k < count; k++) {
          misfit -= toEnds[end][k] * truth[q + k * stride];
        }
        sum +=
            Double.isFinite(misfit) ? misfit * misfit * weights[q + end * (count - 1) * stride] : 0;
      }
    }
    return sum;
  }

  private double[] point(double[] lower, double[] upper, int[] index) {
    double[] t = new double[index.length];
    Arrays.setAll(t, d -> lower[d] + (upper[d] - lower[d]) * gauss.nodes[index[d]]);
    return t;
  }
}
