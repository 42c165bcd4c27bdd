package dev.riesz.internal.study;

import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.RieszException;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.internal.EngineModel;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.study.StudyColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A model without time, whose rows hold its probes and quantities, and perhaps their derivatives.
 */
public final class SteadySubject extends Subject {
  /** Training a subspace takes about as long as so many plain solves. */
  private static final int POINTS_PER_SUBSPACE = 100;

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
  public Subject withGradients() {
    return new SteadySubject(model.with(CoreSettings.GRADIENTS.key(), true));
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
  void refuseWhatDoesNotApply(Observables observables, boolean onCluster) {
    if (!model.settings().get(CoreSettings.GRADIENTS)) {
      return;
    }
    if (!observables.loads().isEmpty()) {
      throw new BadInputException(
          "Gradients need the problem's own load, since another has no derivative. Leave out the load or the gradients.");
    } else if (Outputs.of(model, observables).size() == 0) {
      throw new BadInputException(
          "There is nothing to differentiate. Add a --probe, or a [[quantity]] to the case.");
    }
  }

  @Override
  List<Columns.Heading> headings(Observables observables) {
    List<Columns.Heading> outputs = Outputs.of(model, observables).headings();
    List<Columns.Heading> headings = new ArrayList<>(outputs);
    for (Columns.Heading output : outputs) {
      for (String by : differentiatedBy()) {
        headings.add(
            new Columns.Heading(
                "d_" + output.name() + "_d_" + by,
                "d " + output.label() + " / d " + by,
                StudyColumn.Kind.GRADIENT));
      }
    }
    return headings;
  }

  private List<String> differentiatedBy() {
    return model.settings().get(CoreSettings.GRADIENTS) ? parameters().names() : List.of();
  }

  @Override
  PointReader solver(Observables observables, boolean serial) {
    Model solving = serial ? model.serial() : model;
    Outputs outputs = Outputs.of(model, observables);
    List<double[]> loads = observables.loads();
    List<String> by = differentiatedBy();
    return mu ->
        loads.isEmpty()
            ? List.of(read(solving.solve(mu), outputs, by))
            : solving.solve(mu, loads).stream()
                .map(solution -> read(solution, outputs, by))
                .toList();
  }

  private static PointReader.Reading read(Solution solution, Outputs outputs, List<String> by) {
    double[] values = new double[outputs.size() * (1 + by.size())];
    outputs.read(solution, values);
    for (int next = outputs.size(), i = 0; next < values.length; i++) {
      int output = i;
      Map<String, Double> gradient = solution.gradient(near -> outputs.read(near, output));
      for (String name : by) {
        values[next++] = gradient.getOrDefault(name, Double.NaN);
      }
    }
    return new PointReader.Reading(solution, values);
  }

  @Override
  Subject readyFor(long points, Consumer<String> warnings) {
    try {
      return points < POINTS_PER_SUBSPACE * (cells() + 1L) ? this : trainedFor(points);
    } catch (RieszException e) {
      // Training visits the whole box, which may hold bad points that this study does not.
      warnings.accept("Solving without a warm start, as training failed: " + e.getMessage());
      return this;
    }
  }

  /** The trained subject, with no more local subspaces than so many points repay. */
  SteadySubject trainedFor(long points) {
    Setting<Integer> local = CoreSettings.LOCAL_SUBSPACES;
    long repaid = Math.max(1, points / (2L * POINTS_PER_SUBSPACE * cells()));
    int count = (int) Math.min(repaid, Settings.none().get(local));
    return new SteadySubject(model.trainedInMemory(Settings.none().with(local.key(), count)));
  }

  private int cells() {
    return model.problem().cells().all().size();
  }

  @Override
  Optional<Solution> solveAgain(Plan plan, SolvedRow row) {
    Parameters mu = plan.columns().named(row.point());
    try {
      return Optional.of(
          row.load() == 0
              ? model.solve(mu)
              : model.solve(mu, List.of(plan.observables().loads().get(row.load() - 1))).get(0));
    } catch (RieszException e) {
      // The rows stand, and only a warning loses its detail.
      return Optional.empty();
    }
  }

  @Override
  Subject asInFirstRelease() {
    return new SteadySubject(model.inFirstGeneration());
  }
}
