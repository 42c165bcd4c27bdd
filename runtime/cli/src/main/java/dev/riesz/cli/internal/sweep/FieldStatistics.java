package dev.riesz.cli.internal.sweep;

import dev.riesz.api.problem.Problem;
import dev.riesz.cli.internal.output.Grid;
import dev.riesz.cli.internal.output.Vtu;
import dev.riesz.cli.internal.picture.ColourScale;
import dev.riesz.cli.internal.picture.FieldPanels;
import dev.riesz.cli.internal.picture.Figure;
import dev.riesz.cli.internal.picture.Panel;
import dev.riesz.internal.study.FieldGrid;
import dev.riesz.internal.study.Moments;
import java.util.ArrayList;
import java.util.List;

/** The mean and the standard deviation of a study's field, as a picture and for ParaView. */
record FieldStatistics(Problem problem, FieldGrid grid, Moments moments) {

  static boolean hasPositions(Problem problem) {
    return problem.evaluator().isPresent() || problem.trialPoints().isPresent();
  }

  Vtu vtu() {
    Vtu vtu =
        grid.axes().isEmpty()
            ? Vtu.of(problem.trialPoints().orElseThrow())
            : Vtu.of(new Grid(axes()));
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
      return FieldPanels.onGrid(title, axes(), values, ColourScale.spanning(values));
    }
    return problem
        .trialPoints()
        .map(points -> FieldPanels.atPoints(title, points, values, ColourScale.spanning(values)))
        .orElseGet(() -> FieldPanels.byIndex(title, values));
  }

  private double[][] axes() {
    return grid.axes().toArray(double[][]::new);
  }
}
