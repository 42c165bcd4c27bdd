package dev.riesz.output;

import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.text.Numbers;
import dev.riesz.output.internal.Sections;
import dev.riesz.output.picture.Axis;
import dev.riesz.output.picture.ColourScale;
import dev.riesz.output.picture.Figure;
import dev.riesz.output.picture.Panel;
import dev.riesz.output.picture.Panels;
import dev.riesz.output.picture.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;

/** A column for each set of settings: the field, and under it a section along x. */
final class ComparisonFigure {
  private ComparisonFigure() {}

  static Figure draw(SolveReport report, String title) {
    List<Answer> columns = report.all();
    List<Panel> panels = new ArrayList<>();
    if (columns.stream().anyMatch(column -> column.solution().field().isEmpty())) {
      columns.forEach(column -> panels.add(SolutionFigure.panels(column.label(), column).get(0)));
      return new Figure(title, panels).columns(columns.size());
    }
    boolean mapped = columns.stream().allMatch(column -> domain(column).dimension() > 1);
    if (mapped) {
      panels.addAll(maps(columns));
    }
    List<double[][]> lines =
        columns.stream().map(column -> Sections.alongX(domain(column))).toList();
    double[][] sections = new double[columns.size()][];
    Arrays.setAll(
        sections, i -> domain(columns.get(i)).sample(field(columns.get(i)), lines.get(i)));
    DoubleSummaryStatistics range =
        Arrays.stream(sections)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    double margin = 0.05 * (range.getMax() - range.getMin());
    Answer main = report.first();
    String name =
        main.hasNamedFields() ? main.solution().fields().get(0).scalars().get(0).name() : "u";
    Axis shared = Axis.linear(name).between(range.getMin() - margin, range.getMax() + margin);
    for (int i = 0; i < sections.length; i++) {
      Answer answer = columns.get(i);
      double[][] line = lines.get(i);
      double[] xs = line[0];
      OptionalDouble error = answer.solution().errorL2();
      Plot plot =
          new Plot(mapped ? sectionTitle(line) : answer.label(), Axis.linear("x"), shared)
              .line(
                  "computed"
                      + (error.isPresent()
                          ? ", relative L² error " + Numbers.rounded(error.getAsDouble(), 2)
                          : ""),
                  xs,
                  sections[i]);
      answer
          .exact(answer.solution().fields().get(0))
          .ifPresent(
              exact ->
                  plot.reference(
                      "exact", xs, domain(answer).sample(exact.components().get(0), line)));
      panels.add(mapped ? plot.sized(280, 150) : plot);
    }
    return new Figure(title, panels).columns(columns.size());
  }

  private static List<Panel> maps(List<Answer> columns) {
    List<Panel> panels = new ArrayList<>();
    int fields =
        columns.stream().mapToInt(column -> column.solution().fields().size()).min().orElse(0);
    for (int row = 0; row < fields; row++) {
      ColourScale shared = ColourScale.fitted();
      for (Answer column : columns) {
        NamedField field = column.solution().fields().get(row);
        String title = column.hasNamedFields() ? column.prefix() + field.name() : column.label();
        panels.add(
            Panels.field(domain(column), new NamedField(title, field.components()), shared).get(0));
      }
    }
    return panels;
  }

  private static String sectionTitle(double[][] line) {
    StringBuilder title = new StringBuilder("Section");
    for (int d = 1; d < line.length; d++) {
      title.append(", %s = %s".formatted("xyz".charAt(d), Numbers.rounded(line[d][0], 4)));
    }
    return title.toString();
  }

  private static Field field(Answer answer) {
    return answer.solution().field().orElseThrow();
  }

  private static Domain domain(Answer answer) {
    return answer.domain().orElseThrow();
  }
}
