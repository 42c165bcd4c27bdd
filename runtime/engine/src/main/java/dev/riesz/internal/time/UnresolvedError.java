package dev.riesz.internal.time;

import dev.riesz.Snapshot;
import dev.riesz.Solution;
import dev.riesz.api.Work;
import dev.riesz.internal.accuracy.Assessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What the mesh fails to resolve, from the residuals at some times of a run. */
final class UnresolvedError {
  private final Stages stages;
  private final Work work;
  private Optional<Assessor> assessor = Optional.empty();
  private final List<Double> samples = new ArrayList<>();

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
      samples.add(size * assessor.get().stageError(unbounded, thetas, work));
    }
  }

  /**
   * Earlier times count too, since detail that the mesh has smeared out shows in no later residual.
   * The median stands for them, as the residual is huge for a few steps after a value switches.
   */
  OptionalDouble relative(RunScale scale) {
    if (samples.isEmpty()) {
      return OptionalDouble.empty();
    }
    double median = samples.stream().sorted().toList().get((samples.size() - 1) / 2);
    return OptionalDouble.of(
        scale.relative(new RunError(samples.get(samples.size() - 1), median)).larger());
  }

  /** The last state, with the warning if the estimate calls for one. */
  Solution judged(Snapshot end, double estimate) {
    return assessor.map(judge -> judge.withEstimate(end, estimate)).orElse(end);
  }
}
