package dev.riesz.internal.algebra;

import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Sparse terms laid out in the union of their patterns, so that a sum is one pass. */
public final class AffineMatrix {
  private final List<SparseMatrix> terms;
  private final SparseMatrix pattern;

  /** The terms that fill the pattern. */
  private final int[] full;

  /** For each term, where its entries lie in the pattern; empty if it fills the pattern. */
  private final int[][] positions;

  public AffineMatrix(List<SparseMatrix> terms) {
    this.terms = List.copyOf(terms);
    SparseMatrix union = terms.get(0);
    for (SparseMatrix term : terms) {
      union = samePattern(union, term) || holds(union, term) ? union : union(union, term);
    }
    pattern = union;
    full =
        IntStream.range(0, terms.size())
            .filter(k -> terms.get(k).entries() == pattern.entries())
            .toArray();
    positions = new int[terms.size()][];
    Arrays.setAll(
        positions,
        k -> terms.get(k).entries() == pattern.entries() ? new int[0] : positionsOf(terms.get(k)));
  }

  public List<SparseMatrix> terms() {
    return terms;
  }

  /** A matrix with an entry wherever a term has one. Its values mean nothing. */
  public SparseMatrix pattern() {
    return pattern;
  }

  public SparseMatrix at(double[] thetas) {
    return at(thetas, new double[pattern.entries()]);
  }

  /** The sum, written over an array with a place for each entry of the pattern. */
  public SparseMatrix at(double[] thetas, double[] values) {
    // In pieces that stay in the first-level cache, so that the result is written out only once.
    for (int from = 0; from < values.length; from += 1024) {
      int count = Math.min(1024, values.length - from);
      Arrays.fill(values, from, from + count, 0);
      for (int k : full) {
        Dense.axpy(count, thetas[k], terms.get(k).values(), from, values, from);
      }
    }
    for (int k = 0; k < thetas.length; k++) {
      double[] term = terms.get(k).values();
      int[] at = thetas[k] == 0 ? new int[0] : positions[k];
      for (int p = 0; p < at.length; p++) {
        values[at[p]] += thetas[k] * term[p];
      }
    }
    return pattern.withValues(values);
  }

  private int[] positionsOf(SparseMatrix term) {
    int[] at = new int[term.entries()];
    for (int j = 0; j < term.columns(); j++) {
      int q = pattern.start()[j];
      for (int p = term.start()[j]; p < term.start()[j + 1]; p++) {
        while (pattern.index()[q] != term.index()[p]) {
          q++;
        }
        at[p] = q;
      }
    }
    return at;
  }

  private static boolean samePattern(SparseMatrix a, SparseMatrix b) {
    return Arrays.equals(a.start(), b.start()) && Arrays.equals(a.index(), b.index());
  }

  /** Cheap for a sparse term, of which interpolation can make thousands. */
  private static boolean holds(SparseMatrix pattern, SparseMatrix term) {
    for (int j = 0; j < term.columns(); j++) {
      int q = pattern.start()[j];
      int end = pattern.start()[j + 1];
      for (int p = term.start()[j]; p < term.start()[j + 1]; p++) {
        while (q < end && pattern.index()[q] < term.index()[p]) {
          q++;
        }
        if (q == end || pattern.index()[q] != term.index()[p]) {
          return false;
        }
      }
    }
    return true;
  }

  private static SparseMatrix union(SparseMatrix a, SparseMatrix b) {
    int[] start = new int[a.columns() + 1];
    int[] index = new int[Math.addExact(a.entries(), b.entries())];
    int count = 0;
    for (int j = 0; j < a.columns(); j++) {
      int p = a.start()[j];
      int q = b.start()[j];
      while (p < a.start()[j + 1] || q < b.start()[j + 1]) {
        int left = p < a.start()[j + 1] ? a.index()[p] : Integer.MAX_VALUE;
        int right = q < b.start()[j + 1] ? b.index()[q] : Integer.MAX_VALUE;
        index[count++] = Math.min(left, right);
        p += left <= right ? 1 : 0;
        q += right <= left ? 1 : 0;
      }
      start[j + 1] = count;
    }
    return count == a.entries()
        ? a
        : new SparseMatrix(
            a.rows(), a.columns(), start, Arrays.copyOf(index, count), new double[count]);
  }
}
