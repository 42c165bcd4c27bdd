package dev.riesz.internal.study;

import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.Solution;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.RieszException;
import dev.riesz.internal.EngineModel;
import java.util.List;
import java.util.function.Consumer;

/** A model without time, whose rows hold its probes and quantities. */
public final class SteadySubject extends Subject {
  /** From about so many points on, the warm start saves more time than training it takes. */
  private static final int POINTS_THAT_REPAY_TRAINING = 200;

  private final EngineModel model;

  public SteadySubject(Model model) {
    if (!(model instanceof EngineModel own)) {
      throw new IllegalArgumentException("A study needs one of the runtime's own models.");
    }
    this.model = own;
  }

  @Override
  public ParameterSpace parameters() {
    return model.parameters();
  }

  @Override
  EngineModel model() {
    return model;
  }

  @Override
  Subject monitoredBy(Monitor monitor) {
    return new SteadySubject(model.monitoredBy(monitor));
  }

  @Override
  void check(Parameters point) {
    model.check(point);
  }

  @Override
  List<Columns.Heading> headings(Observables observables) {
    return Outputs.of(model, observables).headings();
  }

  @Override
  PointSolver solver(Observables observables, boolean serial) {
    Model solving = serial ? model.serial() : model;
    Outputs outputs = Outputs.of(model, observables);
    List<double[]> loads = observables.loads();
    return mu ->
        loads.isEmpty()
            ? List.of(read(solving.solve(mu), outputs))
            : solving.solve(mu, loads).stream().map(solution -> read(solution, outputs)).toList();
  }

  private static PointSolver.Reading read(Solution solution, Outputs outputs) {
    double[] values = new double[outputs.size()];
    outputs.read(solution, values);
    return new PointSolver.Reading(solution, values);
  }

  @Override
  Subject readyFor(long points, Consumer<String> warnings) {
    try {
      return points < POINTS_THAT_REPAY_TRAINING
          ? this
          : new SteadySubject(model.trainedInMemory());
    } catch (RieszException e) {
      // Training visits the whole box, which may hold bad points that this study does not.
      warnings.accept("Solving without a warm start, as training failed: " + e.getMessage());
      return this;
    }
  }

  @Override
  Subject asInFirstRelease() {
    return new SteadySubject(model.inFirstGeneration());
  }
}
