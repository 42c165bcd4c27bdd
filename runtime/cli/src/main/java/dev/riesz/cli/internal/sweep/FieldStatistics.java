package dev.riesz.cli.internal.sweep;

import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.Tessellation;
import dev.riesz.internal.study.FieldGrid;
import dev.riesz.internal.study.Moments;
import dev.riesz.output.Vtu;
import dev.riesz.output.picture.Figure;
import dev.riesz.output.picture.Panel;
import dev.riesz.output.picture.Panels;
import java.util.ArrayList;
import java.util.List;

/** The mean and the standard deviation of a study's field, as a picture and for ParaView. */
record FieldStatistics(Problem problem, FieldGrid grid, Moments moments) {

  static boolean hasPositions(Problem problem) {
    return problem.evaluator().isPresent() || problem.trialPoints().isPresent();
  }

  Vtu vtu() {
    Vtu vtu = grid.axes().isEmpty() ? Vtu.of(problem.trialPoints().orElseThrow()) : Vtu.of(cells());
    return vtu.pointData("mean", moments.mean())
        .pointData("std_deviation", moments.standardDeviation())
        .fact("solutions", (double) moments.count());
  }

  Figure figure(String title) {
    List<Panel> panels = new ArrayList<>(panels("Mean", moments.mean()));
    panels.addAll(panels("Standard deviation", moments.standardDeviation()));
    return new Figure(title, panels);
  }

  private List<Panel> panels(String title, double[] values) {
    if (!grid.axes().isEmpty()) {
      Tessellation cells = cells();
      return Panels.field(title, cells.domain(), cells.interpolate(values));
    }
    return problem
        .trialPoints()
        .map(points -> Panels.atPoints(title, points, values))
        .orElseGet(() -> Panels.byIndex(title, values));
  }

  private Tessellation cells() {
    return problem.evaluator().orElseThrow().tessellation();
  }
}
