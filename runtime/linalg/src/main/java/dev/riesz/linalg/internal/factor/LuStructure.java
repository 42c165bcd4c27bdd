package dev.riesz.linalg.internal.factor;

import dev.riesz.api.Work;
import dev.riesz.api.problem.Points;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The order in which {@link Lu} tries to eliminate the square matrices of one pattern.
 *
 * @param rowOrder the row that is put on the diagonal of each column
 * @param analysis of the pattern with its rows in that order
 */
public record LuStructure(int[] rowOrder, Analysis analysis) {
  /**
   * Analyses the pattern of a typical matrix. A mostly symmetric pattern keeps its rows where they
   * are, since moving them would add fill. Otherwise a matching brings large entries to the
   * diagonal.
   */
  public static LuStructure of(SparseMatrix typical, @Nullable Points points, Work work) {
    if (isMostlySymmetric(typical)) {
      return keepingRows(Analysis.of(typical, points, work));
    }
    int[] rowOrder = new Matching(typical, work).rows();
    SparseMatrix mirror = typical.transpose().selectColumns(rowOrder);
    return new LuStructure(rowOrder, Analysis.of(mirror, points, work));
  }

  /** Leaves the rows where they are. */
  public static LuStructure keepingRows(Analysis analysis) {
    return new LuStructure(IntStream.range(0, analysis.size()).toArray(), analysis);
  }

  /** About the peak memory of one factorisation. */
  public double bytes() {
    return 24.0 * analysis.entries();
  }

  private static boolean isMostlySymmetric(SparseMatrix matrix) {
    int[] start = matrix.start();
    long mirrored = 0;
    for (int j = 0; j < matrix.columns(); j++) {
      for (int p = start[j]; p < start[j + 1]; p++) {
        int i = matrix.index()[p];
        mirrored += Arrays.binarySearch(matrix.index(), start[i], start[i + 1], j) >= 0 ? 1 : 0;
      }
    }
    return mirrored >= 0.8 * matrix.entries();
  }
}
