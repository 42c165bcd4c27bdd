package dev.riesz.api.internal.form;

import dev.riesz.api.Work;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.problem.TestNorm;
import dev.riesz.api.spline.BilinearForm;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/** A test norm that is a sum of integrals. Its matrix is assembled when it is first asked for. */
final class AssembledNorm implements TestNorm {
  private final Stack test;
  private final int elementCount;
  private final List<FormBlock> blocks;
  private @Nullable DMatrixSparseCSC gram;

  AssembledNorm(Spaces spaces, List<FormBlock> blocks) {
    this.blocks = List.copyOf(blocks);
    test = spaces.test();
    elementCount = spaces.elements().domain().elementCount();
  }

  /**
   * ∫ ∇v·∇w plus ∫ v w / L over the boundary, with L the domain's extent across it, so that the
   * unit of length only scales G. The first API generation has no L.
   */
  static List<FormBlock> h1(Discretisation elements, int component, int generation) {
    double[] extents = elements.extents();
    BilinearForm trace =
        (u, v, p) -> {
          double weight = 0;
          for (int d = 0; d < extents.length; d++) {
            weight += p.normal(d) * p.normal(d) / extents[d];
          }
          return weight * u.value() * v.value();
        };
    return List.of(
        FormBlock.diagonal(component, elements.whole(false), BilinearForm.STIFFNESS),
        FormBlock.diagonal(
            component, elements.whole(true), generation == 1 ? BilinearForm.MASS : trace));
  }

  @Override
  public synchronized DMatrixSparseCSC gram() {
    if (gram == null) {
      gram = new BlockMatrices(test, test, Work.SERIAL).assemble(blocks);
    }
    return gram;
  }

  @Override
  public Optional<double[]> elementNorms(double[] testCoefficients) {
    double[] squares = new double[elementCount];
    for (FormBlock block : blocks) {
      double[] u = test.slice(block.trial(), testCoefficients);
      double[] v = test.slice(block.test(), testCoefficients);
      Tensors.addScaled(
          1,
          test.space(block.test()).onEachElement(block.integral(), test.space(block.trial()), u, v),
          squares);
    }
    return Optional.of(
        Arrays.stream(squares).map(square -> Math.sqrt(Math.max(0, square))).toArray());
  }
}
