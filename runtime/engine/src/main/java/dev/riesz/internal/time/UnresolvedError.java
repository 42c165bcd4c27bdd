package dev.riesz.internal.time;

import dev.riesz.Snapshot;
import dev.riesz.Solution;
import dev.riesz.api.Work;
import dev.riesz.internal.accuracy.Assessor;
import java.util.Optional;

/** What the mesh fails to resolve, from the residuals at some times of a run. */
final class UnresolvedError {
  private final Stages stages;
  private final Work work;
  private Optional<Assessor> assessor = Optional.empty();
  private double last;
  private double rootOfSquares;
  private int count;

  UnresolvedError(Stages stages, Work work) {
    this.stages = stages;
    this.work = work;
  }

  /**
   * A stage's residual shrinks with the step, and what the mesh cannot resolve does not. So it is
   * set against B, with a mass that matters only if B is too weak to act within the run.
   *
   * @param size that of the solution now
   */
  void sample(Stepper stepper, Snapshot unbounded, double size) {
    assessor =
        stepper
            .state()
            .cell()
            .assessor((mu, unused) -> Optional.empty(), stages.choices().settings(), work);
    if (assessor.isPresent()) {
      double[] thetas = stepper.thetas(1 / stages.time().end());
      last = size * assessor.get().stageError(unbounded, thetas, work);
      rootOfSquares = Math.hypot(rootOfSquares, last);
      count++;
    }
  }

  /** The mean counts too, since detail that the mesh has smeared out shows in no later residual. */
  private double relative(RunScale scale) {
    return scale.relative(new RunError(last, rootOfSquares / Math.sqrt(count))).larger();
  }

  /** The last state, with the warning if the estimate calls for one. */
  Solution judged(Snapshot end, RunScale scale) {
    return assessor.map(judge -> judge.withEstimate(end, relative(scale))).orElse(end);
  }
}
