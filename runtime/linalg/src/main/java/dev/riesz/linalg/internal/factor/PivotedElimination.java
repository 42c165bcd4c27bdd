package dev.riesz.linalg.internal.factor;

import dev.riesz.api.Work;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.kernel.Triangular;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * L D U of a front, exchanging rows among the supernode's own. The structure is fixed in advance,
 * so a pivot that is still too small is replaced.
 */
final class PivotedElimination implements Consumer<Front> {
  private static final int UNBLOCKED = 12;

  /** Rows of Uᵀ solved for at once, which bounds the time between checks for cancellation. */
  private static final int STRIP = 128;

  /** The diagonal is kept as the pivot while it is at least this share of the largest. */
  private static final double THRESHOLD = 0.25;

  private static final double NEGLIGIBLE = 1e-14;
  private static final double REPLACEMENT = 1e-8;

  private final Analysis analysis;
  private final double[] scales;
  private final boolean strict;
  final int[] pivots;
  final AtomicInteger perturbations = new AtomicInteger();

  /**
   * Prepares one factorisation.
   *
   * @param scales the size of the matrix's entries around each unknown
   * @param strict whether to throw when a whole column vanishes
   */
  PivotedElimination(Analysis analysis, double[] scales, boolean strict) {
    this.analysis = analysis;
    this.scales = scales;
    this.strict = strict;
    this.pivots = new int[analysis.size()];
  }

  @Override
  public void accept(Front front) {
    double[] values = front.values();
    int width = front.width();
    int height = front.height();
    int below = front.below();
    factor(front, 0, width);
    solveRows(front, 0, width, width, height);
    front.subtract(
        below,
        below,
        width,
        front.at(width, 0),
        values,
        front.mirrored(width, 0),
        height,
        front.update(),
        0,
        below);
    for (int j = 0; j < width; j++) {
      double inverse = 1 / values[front.at(j, j)];
      Arrays.fill(values, front.at(0, j), front.at(j, j), 0);
      values[front.at(j, j)] = inverse;
      Dense.scale(height - j - 1, inverse, values, front.mirrored(j + 1, j));
    }
  }

  private void factor(Front front, int from, int to) {
    double[] values = front.values();
    int height = front.height();
    if (to - from > UNBLOCKED) {
      int middle = from + Triangular.split(to - from);
      factor(front, from, middle);
      Dense.transpose(
          middle - from,
          to - middle,
          values,
          front.at(from, middle),
          height,
          values,
          front.mirrored(middle, from),
          height);
      solveRows(front, from, middle, middle, to);
      front.subtract(
          height - middle,
          to - middle,
          middle - from,
          front.at(middle, from),
          values,
          front.mirrored(middle, from),
          height,
          values,
          front.at(middle, middle),
          height);
      factor(front, middle, to);
      return;
    }
    for (int j = from; j < to; j++) {
      for (int k = from; k < j; k++) {
        double entry = values[front.at(k, j)];
        values[front.mirrored(j, k)] = entry;
        for (int i = k + 1; i < j; i++) {
          values[front.at(i, j)] -= values[front.at(i, k)] * entry;
        }
      }
      int diagonal = front.at(j, j);
      Dense.gemv(
          height - j,
          j - from,
          -1,
          values,
          front.at(j, from),
          height,
          values,
          front.at(from, j),
          values,
          diagonal);
      exchange(front, j);
      guard(front, j);
      Dense.scale(height - j - 1, 1 / values[diagonal], values, diagonal + 1);
    }
  }

  /** Finishes rows [top, bottom) of Uᵀ in the columns [from, to). */
  private static void solveRows(Front front, int from, int to, int top, int bottom) {
    double[] values = front.values();
    int height = front.height();
    IntConsumer strip =
        i ->
            Triangular.solveRightTransposed(
                Math.min(STRIP, bottom - top - i * STRIP),
                to - from,
                values,
                front.at(from, from),
                height,
                values,
                front.mirrored(top + i * STRIP, from),
                height);
    int strips = (bottom - top + STRIP - 1) / STRIP;
    (to - from > STRIP ? front.work() : Work.SERIAL).parallel(strips, strip);
  }

  private void exchange(Front front, int j) {
    double[] values = front.values();
    int best = j;
    double largest = Math.abs(values[front.at(j, j)]) / THRESHOLD;
    for (int i = j + 1, column = front.at(0, j); i < front.width(); i++) {
      if (Math.abs(values[column + i]) > largest) {
        largest = Math.abs(values[column + i]);
        best = i;
      }
    }
    pivots[front.first() + j] = best;
    if (best != j) {
      for (int k = 0; k < front.width(); k++) {
        swap(values, front.at(j, k), front.at(best, k));
      }
      for (int i = front.width(); i < front.height(); i++) {
        swap(values, front.mirrored(i, j), front.mirrored(i, best));
      }
    }
  }

  private void guard(Front front, int j) {
    double[] values = front.values();
    int diagonal = front.at(j, j);
    int unknown = analysis.unknowns[front.first() + j];
    double scale = scales[unknown];
    if (Math.abs(values[diagonal]) > NEGLIGIBLE * scale && Double.isFinite(values[diagonal])) {
      return;
    }
    double rest = Dense.norm(front.height() - j, values, diagonal);
    if (strict && !(rest > NEGLIGIBLE * scale && Double.isFinite(rest))) {
      throw new BreakdownException("singular", unknown);
    }
    perturbations.incrementAndGet();
    values[diagonal] = Math.copySign(scale > 0 ? REPLACEMENT * scale : 1, values[diagonal]);
  }

  static void swap(double[] values, int i, int j) {
    double kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }
}
