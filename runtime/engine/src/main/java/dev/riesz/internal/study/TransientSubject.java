package dev.riesz.internal.study;

import dev.riesz.Monitor;
import dev.riesz.Snapshot;
import dev.riesz.TransientModel;
import dev.riesz.api.BadInputException;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.EngineModel;
import dev.riesz.internal.EngineTransientModel;
import dev.riesz.study.StudyColumn;
import java.util.ArrayList;
import java.util.List;

/**
 * A model in time. A row holds each probe and quantity at the end time, and then for each its peak,
 * which is its greatest value at any step, and the first time at which that is reached.
 */
public final class TransientSubject extends Subject {
  private final EngineTransientModel model;

  public TransientSubject(TransientModel model) {
    if (!(model instanceof EngineTransientModel own)) {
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
    throw new BadInputException(
        "A time-dependent case has no gradients, since they come from a steady solve. Leave out --gradient, and difference two points instead.");
  }

  @Override
  EngineModel model() {
    return (EngineModel) model.stage();
  }

  @Override
  Subject monitoredBy(Monitor monitor) {
    return new TransientSubject(model.monitoredBy(monitor));
  }

  @Override
  void check(Parameters point) {
    model.check(point);
  }

  @Override
  void refuseWhatDoesNotApply(Observables observables, boolean onCluster) {
    if (!observables.loads().isEmpty()) {
      throw new BadInputException(
          "A time-dependent case takes no other load, since its load may change with the time. Put the source in the case, and leave out --load.");
    } else if (onCluster) {
      throw new BadInputException(
          "A time-dependent case cannot run on Spark, whose executors need a trained model. Leave out --master, and use --threads.");
    }
  }

  @Override
  List<Columns.Heading> headings(Observables observables) {
    List<Columns.Heading> atEnd = Outputs.of(model(), observables).headings();
    List<Columns.Heading> headings = new ArrayList<>(atEnd);
    for (Columns.Heading output : atEnd) {
      headings.add(
          new Columns.Heading(
              output.name() + "_peak", "peak of " + output.label(), StudyColumn.Kind.PEAK));
      headings.add(
          new Columns.Heading(
              output.name() + "_peak_time",
              "time of the peak of " + output.label(),
              StudyColumn.Kind.PEAK));
    }
    return headings;
  }

  @Override
  PointReader solver(Observables observables, boolean serial) {
    Outputs outputs = Outputs.of(model(), observables);
    TransientModel solving = serial ? model.serial() : model;
    return mu -> {
      double[] values = new double[3 * outputs.size()];
      Snapshot end = solving.solve(mu, now -> notePeaks(now, outputs, values));
      outputs.read(end, values);
      return List.of(new PointReader.Reading(end, values));
    };
  }

  private static void notePeaks(Snapshot now, Outputs outputs, double[] values) {
    for (int i = 0; i < outputs.size(); i++) {
      int peak = outputs.size() + 2 * i;
      double value = outputs.read(now, i);
      if (now.step() == 0 || value > values[peak]) {
        values[peak] = value;
        values[peak + 1] = now.time();
      }
    }
  }

  @Override
  List<String> notes() {
    return List.of(
        "Probes, quantities, errors and fields are those at the end time, t = %s, after %s steps."
            .formatted(Numbers.brief(model.time().end()), model.time().count()));
  }
}
