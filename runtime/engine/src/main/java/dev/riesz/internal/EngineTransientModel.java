package dev.riesz.internal;

import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.Snapshot;
import dev.riesz.TransientModel;
import dev.riesz.api.BadInputException;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.TimeSteps;
import dev.riesz.internal.time.Stages;
import dev.riesz.internal.time.TransientRun;
import java.util.function.Consumer;

/** A time-dependent problem, which takes its threads and its monitor from its stage's model. */
public final class EngineTransientModel implements TransientModel {
  private final ParameterSpace space;
  private final Stages stages;
  private final EngineModel stage;

  EngineTransientModel(ParameterSpace space, Stages stages, Model stage) {
    this.space = space;
    this.stages = stages;
    this.stage = (EngineModel) stage;
  }

  @Override
  public ParameterSpace parameters() {
    return space;
  }

  @Override
  public TimeSteps time() {
    return stages.time();
  }

  @Override
  public Model stage() {
    return stage;
  }

  @Override
  public Parameters check(Parameters point) {
    if (point.asMap().containsKey(TimeSteps.TIME)) {
      throw new BadInputException(
          "In a time-dependent case, 't' is the time and takes no value. To stop at a time, set time.end.");
    }
    Parameters mu = space.complete(point);
    stage.check(mu.with(TimeSteps.TIME, 0));
    return mu;
  }

  @Override
  public TransientModel monitoredBy(Monitor monitor) {
    return new EngineTransientModel(space, stages, stage.monitoredBy(monitor));
  }

  /** This model with its runs kept on the calling thread, for running many at once. */
  public TransientModel serial() {
    return new EngineTransientModel(space, stages, stage.serial());
  }

  @Override
  public Snapshot solve(Parameters point, Consumer<Snapshot> observer) {
    return new TransientRun(stages, check(point), stage.work()).toEnd(observer);
  }
}
