package dev.riesz.internal.study;

import dev.riesz.Monitor;
import dev.riesz.Solution;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.internal.EngineModel;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What a study solves: a steady model, or one in time. */
public abstract class Subject {
  Subject() {}

  /** The parameters that a point gives values for. */
  public abstract ParameterSpace parameters();

  /** The model that has the name, the settings, the mesh and the threads. */
  abstract EngineModel model();

  /** The subject whose rows also hold the derivatives of its probes and quantities. */
  public abstract Subject withGradients();

  abstract Subject monitoredBy(Monitor monitor);

  /** Refuses a point that makes no sense. */
  abstract void check(Parameters point);

  void refuseWhatDoesNotApply(Observables observables, boolean onCluster) {}

  /** What a reader of the results must know. */
  List<String> notes() {
    return List.of();
  }

  /** The headings of what {@link #solver} reads. */
  abstract List<Columns.Heading> headings(Observables observables);

  /** With {@code serial}, each solve stays on its calling thread. */
  abstract PointReader solver(Observables observables, boolean serial);

  /** The subject to solve so many points with, which may be trained for them. */
  Subject readyFor(long points, Consumer<String> warnings) {
    return this;
  }

  /** The solution behind a row, if it has more to say than the row and costs only a solve. */
  Optional<Solution> solveAgain(Plan plan, SolvedRow row) {
    return Optional.empty();
  }

  /** The subject as release 1 built it. */
  Subject asInFirstRelease() {
    return this;
  }

  final Columns columns(Observables observables) {
    return new Columns(parameters().names(), !observables.loads().isEmpty(), headings(observables));
  }
}
