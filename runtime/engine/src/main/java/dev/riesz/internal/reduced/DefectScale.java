package dev.riesz.internal.reduced;

import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Divides each equation's defect by the size of that equation, as a Jacobi preconditioner would, so
 * that a penalty row or a stiff material does not drown the others. The equations are the rows of a
 * square B, and otherwise those of BᵀG⁻¹B.
 *
 * <p>Equations that the same terms of B touch form a group, such as one material. The sizes are
 * fixed at the middle of the box, and μ only changes one factor for each group. Each group's norm
 * is estimated from a few random sums. Those sums, the sketch, are a fixed matrix times the defect,
 * which a reduced model can precompute.
 */
public final class DefectScale {
  /** With this many, a norm comes out three times too small once in ten thousand times. */
  static final int SUMS = 12;

  private final boolean square;
  private final double[] sizes;
  private final int[] groups;

  private final Weights weights;

  /** For each equation, its weight in each sum of its group. */
  private final double[] random;

  /**
   * Turns a sketch into the scaled defect at one μ.
   *
   * @param shares for each group and term, the mean share of that term in a size, per unit of θ
   * @param leastSizes for each group, the size of its smallest equation
   */
  record Weights(boolean square, double[][] shares, double[] leastSizes) {
    /** The scaled defect against ‖x‖. It is infinite if an equation is empty. */
    double indicator(double[] sketch, double[] thetas, double solutionNorm) {
      double[] scaled = new double[sketch.length];
      for (int group = 0; group < shares.length; group++) {
        double factor = factor(group, thetas);
        for (int i = group * SUMS; i < (group + 1) * SUMS; i++) {
          scaled[i] = sketch[i] / (square ? factor : factor * factor);
        }
      }
      return relative(Dense.norm(scaled), solutionNorm);
    }

    /** The most that it can be for a defect of this norm: all of it in the smallest equation. */
    double bound(double defectNorm, double[] thetas, double solutionNorm) {
      double least = Double.POSITIVE_INFINITY;
      for (int group = 0; group < shares.length; group++) {
        least = Math.min(least, leastSizes[group] * factor(group, thetas));
      }
      return relative(square ? defectNorm / least : defectNorm / least / least, solutionNorm);
    }

    private double factor(int group, double[] thetas) {
      double factor = 0;
      for (int k = 0; k < thetas.length; k++) {
        factor += shares[group][k] * Math.abs(thetas[k]);
      }
      return factor;
    }

    private static double relative(double scaledDefect, double solutionNorm) {
      // A defect that rounds to zero proves no more than one of the size of rounding.
      double ratio = scaledDefect / solutionNorm + Math.ulp(1.0);
      return Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : ratio;
    }
  }

  public DefectScale(CheckedSystem system) {
    square = system.isSquare();
    List<SparseMatrix> terms = system.terms();
    double[] gramDiagonal = system.gram().diagonal();
    double[] unit = new double[system.space().dimension()];
    // Not quite the middle, where the θ of a symmetric range is zero.
    Arrays.fill(unit, 0.47);
    double[] thetas = system.thetas(system.space().fromUnit(unit));
    sizes = new double[system.trialSize()];
    long[] touchedBy = new long[sizes.length];
    for (int k = 0; k < terms.size(); k++) {
      double[] own = sizesIn(terms.get(k), gramDiagonal);
      for (int i = 0; i < own.length; i++) {
        sizes[i] += (thetas[k] == 0 ? 1 : Math.abs(thetas[k])) * own[i];
        touchedBy[i] |= own[i] > 0 ? 1L << (k % Long.SIZE) : 0;
      }
    }
    Map<Long, Integer> numbers = new HashMap<>();
    groups =
        Arrays.stream(touchedBy)
            .mapToInt(key -> numbers.computeIfAbsent(key, unused -> numbers.size()))
            .toArray();
    int[] members = new int[numbers.size()];
    Arrays.stream(groups).forEach(group -> members[group]++);
    double[][] shares = new double[members.length][terms.size()];
    for (int k = 0; k < terms.size(); k++) {
      double[] own = sizesIn(terms.get(k), gramDiagonal);
      for (int i = 0; i < own.length; i++) {
        shares[groups[i]][k] += own[i] / sizes[i] / members[groups[i]];
      }
    }
    double[] leastSizes = new double[members.length];
    Arrays.fill(leastSizes, Double.POSITIVE_INFINITY);
    for (int i = 0; i < sizes.length; i++) {
      leastSizes[groups[i]] = Math.min(leastSizes[groups[i]], sizes[i]);
    }
    weights = new Weights(square, shares, leastSizes);
    random = Vectors.scaled(Vectors.random(SUMS * sizes.length, 23), Math.sqrt(3.0 / SUMS));
  }

  /** The scaled defect, which is in the units of x, against x. */
  public double indicator(double[] defect, double[] x, double[] thetas) {
    return weights.indicator(sketch(defect), thetas, Dense.norm(x));
  }

  Weights weights() {
    return weights;
  }

  double[] sketch(double[] defect) {
    double[] sums = new double[SUMS * weights.shares().length];
    for (int i = 0; i < defect.length; i++) {
      double scaled = square ? defect[i] / sizes[i] : defect[i] / sizes[i] / sizes[i];
      for (int s = 0; s < SUMS; s++) {
        sums[groups[i] * SUMS + s] += random[i * SUMS + s] * scaled;
      }
    }
    return sums;
  }

  private double[] sizesIn(SparseMatrix term, double[] gramDiagonal) {
    double[] own = new double[term.columns()];
    for (int j = 0; j < term.columns(); j++) {
      for (int p = term.start()[j]; p < term.start()[j + 1]; p++) {
        int i = term.index()[p];
        double entry = Math.abs(term.values()[p]);
        own[square ? i : j] += square ? entry : entry / Math.sqrt(gramDiagonal[i]);
      }
    }
    return own;
  }
}
