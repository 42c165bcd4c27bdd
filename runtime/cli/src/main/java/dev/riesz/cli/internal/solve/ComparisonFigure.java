package dev.riesz.cli.internal.solve;

import dev.riesz.api.problem.Field;
import dev.riesz.api.text.Numbers;
import dev.riesz.cli.internal.picture.Axis;
import dev.riesz.cli.internal.picture.ColourScale;
import dev.riesz.cli.internal.picture.FieldPanels;
import dev.riesz.cli.internal.picture.Figure;
import dev.riesz.cli.internal.picture.Panel;
import dev.riesz.cli.internal.picture.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A column for each set of settings: the field, and under it a section along x. */
final class ComparisonFigure {
  private ComparisonFigure() {}

  static Figure draw(SolveRun run, String title) {
    List<Map.Entry<String, Answer>> columns = run.labelled();
    List<Panel> panels = new ArrayList<>();
    if (columns.stream().anyMatch(column -> column.getValue().solution().field().isEmpty())) {
      columns.forEach(
          column -> panels.add(SolutionFigure.panels(column.getKey(), column.getValue()).get(0)));
      return new Figure(title, panels).columns(columns.size());
    }
    boolean mapped = columns.stream().allMatch(column -> breakpoints(column.getValue()).length > 1);
    if (mapped) {
      panels.addAll(maps(columns));
    }
    DoubleSummaryStatistics range =
        columns.stream()
            .flatMapToDouble(
                column -> Arrays.stream(section(column.getValue(), field(column.getValue()))))
            .filter(Double::isFinite)
            .summaryStatistics();
    double margin = 0.05 * (range.getMax() - range.getMin());
    Axis shared = Axis.linear("u").between(range.getMin() - margin, range.getMax() + margin);
    for (Map.Entry<String, Answer> column : columns) {
      Answer answer = column.getValue();
      double[] xs = View.alongX(breakpoints(answer));
      OptionalDouble error = answer.solution().errorL2();
      Plot plot =
          new Plot(
                  mapped ? sectionTitle(breakpoints(answer)) : column.getKey(),
                  FieldPanels.axis(0),
                  shared)
              .line(
                  "computed"
                      + (error.isPresent()
                          ? ", relative L² error " + Numbers.rounded(error.getAsDouble(), 2)
                          : ""),
                  xs,
                  section(answer, field(answer)));
      answer.exact().ifPresent(exact -> plot.reference("exact", xs, section(answer, exact)));
      panels.add(mapped ? plot.sized(280, 150) : plot);
    }
    return new Figure(title, panels).columns(columns.size());
  }

  private static List<Panel> maps(List<Map.Entry<String, Answer>> columns) {
    List<View> views =
        columns.stream().map(column -> View.of(breakpoints(column.getValue())).get(0)).toList();
    double[][] values = new double[columns.size()][];
    Arrays.setAll(values, i -> views.get(i).sample(field(columns.get(i).getValue())));
    ColourScale shared = ColourScale.spanning(values);
    return IntStream.range(0, values.length)
        .mapToObj(i -> views.get(i).panel(columns.get(i).getKey(), values[i], shared))
        .toList();
  }

  private static double[] section(Answer answer, Field field) {
    double[][] breakpoints = breakpoints(answer);
    double[][] axes = new double[breakpoints.length][];
    Arrays.setAll(
        axes, d -> d == 0 ? View.alongX(breakpoints) : new double[] {View.middle(breakpoints[d])});
    return field.onGrid(axes);
  }

  private static String sectionTitle(double[][] breakpoints) {
    String title = "Section";
    for (int d = 1; d < breakpoints.length; d++) {
      title = FieldPanels.sliceTitle(title, d, "=", View.middle(breakpoints[d]));
    }
    return title;
  }

  private static Field field(Answer answer) {
    return answer.solution().field().orElseThrow();
  }

  private static double[][] breakpoints(Answer answer) {
    return answer.model().problem().evaluator().orElseThrow().breakpoints();
  }
}
