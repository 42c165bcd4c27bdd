package dev.riesz.internal.hierarchical;

import dev.riesz.api.Parameter;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Upwind advection and diffusion on a square grid, as bare matrices without positions. The nodes
 * are cut into stripes, each with a term, and the stripes share the parameters in turn.
 */
record GridFamily(int width, int height, int stripes, List<Parameter> parameters, double size)
    implements ProblemFamily {
  static final GridFamily THREE_PARAMETERS =
      new GridFamily(
          18,
          16,
          3,
          List.of(
              Parameter.log("a", 1e-2, 1),
              Parameter.linear("b", 0.5, 2),
              Parameter.log("c", 0.1, 3)),
          1);

  @Override
  public String name() {
    return "grid";
  }

  @Override
  public Problem build(ProblemRequest request) {
    int n = width * height;
    AffineSum<DMatrixSparseCSC> operator =
        AffineSum.of(Coefficient.ONE, stencil(0, n, size, -size, 0));
    for (int k = 0; k < stripes; k++) {
      Coefficient theta =
          parameters.isEmpty()
              ? Coefficient.ONE
              : Coefficient.parameter(parameters.get(k % parameters.size()).name());
      operator =
          operator.plus(
              theta, stencil(k * n / stripes, (k + 1) * n / stripes, 4 * size, -size, -size));
    }
    double[] load = new double[n];
    Arrays.fill(load, 1);
    return Problem.builder(stencil(0, n, 4, -1, -1), operator, mu -> load.clone()).build();
  }

  private DMatrixSparseCSC stencil(int from, int to, double centre, double west, double others) {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(width * height, width * height);
    for (int i = from; i < to; i++) {
      matrix.set(i, i, centre);
      if (i % width > 0) {
        matrix.set(i, i - 1, west);
      }
      for (int j : new int[] {i % width < width - 1 ? i + 1 : -1, i - width, i + width}) {
        if (j >= 0 && j < width * height) {
          matrix.set(i, j, others);
        }
      }
    }
    return matrix;
  }
}
