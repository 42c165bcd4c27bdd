package dev.riesz.cli.internal.solve;

import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.TransientModel;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.output.Recording;
import dev.riesz.output.SolveReport;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What {@code riesz solve} solves: a steady model, or a time-dependent one.
 *
 * @param model for a time-dependent one, that of its stages
 */
record Solvable(Model model, Optional<TransientModel> inTime) {
  /** Opens a target, and checks the point against it. */
  static Solvable open(
      Riesz riesz, String target, Settings overrides, Parameters point, Monitor progress) {
    if (riesz.isTransient(target, overrides)) {
      TransientModel model =
          riesz.prepareTransient(riesz.caseOf(target).with(overrides)).monitoredBy(progress);
      model.check(point);
      return new Solvable(model.stage(), Optional.of(model));
    }
    Model model = riesz.model(target, overrides).monitoredBy(progress);
    model.check(point);
    return new Solvable(model.adaptedTo(point), Optional.empty());
  }

  ParameterSpace parameters() {
    return inTime.map(TransientModel::parameters).orElseGet(model::parameters);
  }

  /** What its outputs may end in. */
  List<String> extensions() {
    return Stream.concat(
            SolveReport.EXTENSIONS.stream(),
            inTime.stream().flatMap(unused -> Recording.EXTENSIONS.stream()))
        .distinct()
        .toList();
  }

  Solution solve(Parameters point) {
    return inTime.isPresent() ? inTime.get().solve(point) : model.solve(point);
  }
}
