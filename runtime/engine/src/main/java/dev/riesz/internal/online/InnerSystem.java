package dev.riesz.internal.online;

import dev.riesz.api.LinearOperator;
import dev.riesz.internal.algebra.Products;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.internal.precondition.Preconditioner;
import dev.riesz.internal.system.Defect;
import dev.riesz.internal.system.NormalEquations;

/**
 * The system that a Krylov solver is given for one correction.
 *
 * @param operator its matrix
 * @param preconditioner an approximate inverse of that
 * @param rhs what is left to solve for
 */
record InnerSystem(LinearOperator operator, LinearOperator preconditioner, double[] rhs) {
  /**
   * With W applied exactly. A square B needs no test functions, unless the solver needs symmetry.
   */
  static InnerSystem factored(
      NormalEquations equations, Preconditioner.Inverse inverse, Defect defect, boolean symmetric) {
    return equations.operator().isSquare() && !symmetric
        ? new InnerSystem(equations.operator().forward(), inverse.left(), defect.plain())
        : new InnerSystem(equations, inverse.normal(), defect.normal());
  }

  /**
   * With H for W. The first system is the compressed one itself, and later ones correct the true
   * defect.
   */
  static InnerSystem compressed(
      Products b,
      Hierarchy.Formed h,
      boolean paperForm,
      Preconditioner.Inverse inverse,
      Defect defect,
      boolean first) {
    double[] rhs = defect.normal();
    if (first) {
      rhs = new double[b.columns()];
      h.multiplyTransposed(defect.plain(), rhs);
    }
    double[] image = new double[b.rows()];
    LinearOperator right = paperForm ? h::multiply : b.forward();
    LinearOperator left = paperForm ? b.transposed() : h::multiplyTransposed;
    LinearOperator product =
        (x, y) -> {
          right.apply(x, image);
          left.apply(image, y);
        };
    return new InnerSystem(product, inverse.normal(), rhs);
  }
}
