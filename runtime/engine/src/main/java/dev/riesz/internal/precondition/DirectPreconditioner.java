package dev.riesz.internal.precondition;

import dev.riesz.api.Work;
import dev.riesz.api.problem.Points;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Memory;
import dev.riesz.linalg.internal.factor.Lu;
import dev.riesz.linalg.internal.factor.LuStructure;
import dev.riesz.linalg.internal.factor.RefinedSolver;
import dev.riesz.linalg.internal.factor.SaddleFactor;
import dev.riesz.linalg.internal.factor.SaddlePoint;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/** A sparse factor at this very μ, which the error check falls back on too. */
sealed interface DirectPreconditioner extends Preconditioner {
  static DirectPreconditioner of(CheckedSystem system, Work work) {
    Points trialPoints = system.problem().trialPoints().orElse(null);
    if (system.isSquare()) {
      // Irrational weights for summing the terms, so that no entry of the pattern cancels.
      double[] weights = new double[system.terms().size()];
      Arrays.setAll(weights, k -> Math.log(k + 3.0));
      return new OfSquare(
          system.gram(), LuStructure.of(system.operator(weights), trialPoints, work));
    }
    return new OfSaddlePoint(system.gram(), system.saddlePoint(work));
  }

  /** The peak memory of one factorisation. */
  double bytes();

  /** The pivoted and refined solver for B, if the heap can hold it. */
  Optional<RefinedSolver> refined(SparseMatrix b, Work work);

  @Override
  default String key() {
    return "direct";
  }

  /** The LU factor of a square B. */
  record OfSquare(SparseMatrix gram, LuStructure structure) implements DirectPreconditioner {
    @Override
    public double bytes() {
      return structure.bytes();
    }

    @Override
    public Inverse at(double[] thetas, Supplier<SparseMatrix> operator, Work work) {
      Memory.require(bytes(), "The direct preconditioner");
      Lu lu = Lu.of(structure, operator.get(), work);
      return Inverse.of(lu, lu::solveTransposed, gram);
    }

    @Override
    public Optional<RefinedSolver> refined(SparseMatrix b, Work work) {
      return Memory.fits(2 * bytes())
          ? Optional.of(RefinedSolver.of(b, Lu.of(structure, b, work), work))
          : Optional.empty();
    }
  }

  /** The L D Lᵀ factor of [G B; Bᵀ 0]. */
  record OfSaddlePoint(SparseMatrix gram, SaddlePoint saddle) implements DirectPreconditioner {
    @Override
    public double bytes() {
      return 12.0 * saddle.analysis().entries();
    }

    @Override
    public Inverse at(double[] thetas, Supplier<SparseMatrix> operator, Work work) {
      Memory.require(bytes(), "The direct preconditioner");
      SaddleFactor factor = saddle.factor(operator.get(), work);
      return new Inverse(
          (load, x) -> factor.solve(load, new double[load.length], x), factor, Optional.of(factor));
    }

    @Override
    public Optional<RefinedSolver> refined(SparseMatrix b, Work work) {
      // The unsymmetric factor is twice as large, and the symmetric one may still be held.
      return Memory.fits(3 * bytes())
          ? Optional.of(RefinedSolver.of(gram, b, saddle.analysis(), work))
          : Optional.empty();
    }
  }
}
