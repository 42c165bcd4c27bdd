package dev.riesz.linalg.internal.factor;

import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.kernel.Triangular;
import java.util.Arrays;
import java.util.function.Consumer;

/** L D Lᵀ of a front, without exchanges. The diagonal of the panel is left holding D⁻¹. */
final class SymmetricElimination implements Consumer<Front> {
  private static final int UNBLOCKED = 12;

  /** Judges each pivot before it is used. */
  interface PivotRule {
    /** The pivot to use in this column of the factor. */
    double accept(int column, double pivot);
  }

  private final PivotRule rule;

  SymmetricElimination(PivotRule rule) {
    this.rule = rule;
  }

  @Override
  public void accept(Front front) {
    double[] values = front.values();
    int width = front.width();
    factor(front, 0, width);
    update(front, 0, width, front.below(), front.update(), 0, front.below());
    for (int j = 0; j < width; j++) {
      // The products leave values above the diagonal that depend on the vector width.
      Arrays.fill(values, front.at(0, j), front.at(j, j), 0);
      values[front.at(j, j)] = 1 / values[front.at(j, j)];
    }
  }

  private void factor(Front front, int from, int to) {
    if (to - from > UNBLOCKED) {
      int middle = from + Triangular.split(to - from);
      factor(front, from, middle);
      update(
          front,
          from,
          middle,
          to - middle,
          front.values(),
          front.at(middle, middle),
          front.height());
      factor(front, middle, to);
      return;
    }
    double[] values = front.values();
    double[] row = front.space().scratch(UNBLOCKED);
    int height = front.height();
    for (int j = from; j < to; j++) {
      for (int k = from; k < j; k++) {
        row[k - from] = values[front.at(j, k)] * values[front.at(k, k)];
      }
      int diagonal = front.at(j, j);
      Dense.gemv(
          height - j, j - from, -1, values, front.at(j, from), height, row, 0, values, diagonal);
      values[diagonal] = rule.accept(front.first() + j, values[diagonal]);
      Dense.scale(height - j - 1, 1 / values[diagonal], values, diagonal + 1);
    }
  }

  /** Subtracts L D Lᵀ of the finished columns [from, to) from the next n columns, held in C. */
  private static void update(Front front, int from, int to, int n, double[] c, int co, int ldc) {
    double[] values = front.values();
    for (int p = from; p < to && n > 0; p += Front.DEPTH) {
      int depth = Math.min(Front.DEPTH, to - p);
      double[] scaled = front.space().scratch(n * depth);
      for (int k = 0; k < depth; k++) {
        System.arraycopy(values, front.at(to, p + k), scaled, k * n, n);
        Dense.scale(n, values[front.at(p + k, p + k)], scaled, k * n);
      }
      front.subtract(front.height() - to, n, depth, front.at(to, p), scaled, 0, n, c, co, ldc);
    }
  }
}
