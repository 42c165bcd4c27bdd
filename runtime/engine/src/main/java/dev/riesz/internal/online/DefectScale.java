package dev.riesz.internal.online;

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
 * fixed at the middle of the box, and μ only changes one factor for each group. So the norm is that
 * of a fixed matrix times the defect, group by group, which a reduced model can precompute.
 */
public final class DefectScale {
  private final boolean square;
  private final double[] sizes;
  private final int[] groups;

  /** For each group and term, the mean share of that term in a size, for each unit of its θ. */
  private final double[][] shares;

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
    shares = new double[members.length][terms.size()];
    for (int k = 0; k < terms.size(); k++) {
      double[] own = sizesIn(terms.get(k), gramDiagonal);
      for (int i = 0; i < own.length; i++) {
        shares[groups[i]][k] += own[i] / sizes[i] / members[groups[i]];
      }
    }
  }

  /**
   * The scaled defect, in the units of x, against x. It is not a number if an equation is empty.
   */
  double indicator(Iterate iterate, double[] thetas) {
    double[] magnitudes = Arrays.stream(thetas).map(Math::abs).toArray();
    double[] factors = Arrays.stream(shares).mapToDouble(s -> Dense.dot(s, magnitudes)).toArray();
    double[] scaled = iterate.defect().vanishing().clone();
    for (int i = 0; i < scaled.length; i++) {
      double inverse = 1 / (sizes[i] * factors[groups[i]]);
      scaled[i] = square ? scaled[i] * inverse : scaled[i] * inverse * inverse;
    }
    // A defect that rounds to zero proves no more than one of the size of rounding.
    return ErrorCheck.relativeSize(scaled, iterate.x()) + Math.ulp(1.0);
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
