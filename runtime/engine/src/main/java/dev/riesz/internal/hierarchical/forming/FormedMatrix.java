package dev.riesz.internal.hierarchical.forming;

import dev.riesz.Solution;
import dev.riesz.api.Work;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.linalg.internal.hmatrix.HierarchicalMatrix;
import dev.riesz.report.BlockLayout;
import java.util.List;

/** H at one point, whose products run on the threads of the call that formed it. */
record FormedMatrix(
    HierarchicalMatrix matrix,
    Work work,
    Solution.Compression summary,
    BlockLayout layout,
    List<String> warnings)
    implements Hierarchy.Formed {
  @Override
  public void multiply(double[] x, double[] y) {
    matrix.multiply(1, x, y, work);
  }

  @Override
  public void multiplyTransposed(double[] x, double[] y) {
    matrix.multiplyTransposed(1, x, y, work);
  }

  @Override
  public long bytes() {
    return matrix.bytes();
  }
}
