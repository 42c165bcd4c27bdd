package dev.riesz.internal.precondition;

import dev.riesz.api.Work;
import dev.riesz.api.problem.Points;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Memory;
import dev.riesz.linalg.internal.factor.Analysis;
import dev.riesz.linalg.internal.factor.Lu;
import dev.riesz.linalg.internal.factor.SaddleFactor;
import dev.riesz.linalg.internal.factor.SaddlePoint;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A sparse factor at this very μ: of the saddle-point system, or of B when that is square. */
final class DirectPreconditioner implements Preconditioner {
  private final SparseMatrix gram;
  private final @Nullable SaddlePoint saddle;
  private final Analysis analysis;

  DirectPreconditioner(CheckedSystem system, Work work) {
    gram = system.gram();
    SparseMatrix pattern = system.affineOperator().pattern();
    Points trialPoints = system.problem().trialPoints().orElse(null);
    saddle =
        system.isSquare()
            ? null
            : SaddlePoint.analyse(
                gram, pattern, system.problem().testPoints().orElse(null), trialPoints, work);
    analysis = saddle == null ? Analysis.of(pattern, trialPoints, work) : saddle.analysis();
  }

  /** The peak memory of one factorisation. */
  double bytes() {
    return (saddle == null ? 24.0 : 12.0) * analysis.entries();
  }

  @Override
  public String key() {
    return "direct";
  }

  @Override
  public Inverse at(double[] thetas, Supplier<SparseMatrix> operator, Work work) {
    Memory.require(bytes(), "The direct preconditioner");
    if (saddle != null) {
      SaddleFactor factor = saddle.factor(operator.get(), work);
      return new Inverse(factor, Optional.empty(), Optional.of(factor));
    }
    Lu lu = Lu.perturbed(analysis, operator.get(), work);
    return new Inverse(Inverse.sandwich(lu, gram, lu::solveTransposed), Optional.of(lu));
  }
}
