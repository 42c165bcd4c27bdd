package dev.riesz.internal.time;

import dev.riesz.Snapshot;
import dev.riesz.Solution;
import dev.riesz.api.Work;
import dev.riesz.api.problem.TimeSteps;
import dev.riesz.internal.accuracy.Assessor;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.linalg.internal.kernel.Dense;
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
  private double inherited;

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
      if (samples.isEmpty()) {
        inherited = inherited(stepper, thetas);
      }
      samples.add(size * Math.hypot(assessor.get().stageError(unbounded, thetas, work), inherited));
    }
  }

  /**
   * Detail of the initial data that the mesh could not hold shows in no residual. It lasts as far
   * as the mass outweighs B on the scale of an element; where B acts, the residuals take over.
   */
  private double inherited(Stepper stepper, double[] thetas) {
    CheckedSystem system = stepper.state().cell().system(work);
    double[] massThetas = ContentNorm.difference(thetas, stepper.thetas(0));
    double[] rough = Vectors.random(system.trialSize(), 1);
    double[] image = new double[system.testSize()];
    system.operator(massThetas).multiply(rough, image);
    double ofMass = Dense.norm(image);
    system.operator(thetas).multiply(rough, image);
    double share = ofMass < Dense.norm(image) ? ofMass / Dense.norm(image) : 1;
    return share * share * stages.initialError(stepper.state().mu().with(TimeSteps.TIME, 0), work);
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
