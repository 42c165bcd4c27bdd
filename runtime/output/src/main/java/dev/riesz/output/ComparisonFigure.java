package dev.riesz.output;

import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.text.Numbers;
import dev.riesz.output.internal.Sections;
import dev.riesz.output.picture.Axis;
import dev.riesz.output.picture.ColourScale;
import dev.riesz.output.picture.Figure;
import dev.riesz.output.picture.Panel;
import dev.riesz.output.picture.Plot;
import dev.riesz.output.picture.Slice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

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
    Axis shared = Axis.linear("u").between(range.getMin() - margin, range.getMax() + margin);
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
          .exact()
          .ifPresent(exact -> plot.reference("exact", xs, domain(answer).sample(exact, line)));
      panels.add(mapped ? plot.sized(280, 150) : plot);
    }
    return new Figure(title, panels).columns(columns.size());
  }

  private static List<Panel> maps(List<Answer> columns) {
    List<Slice> slices =
        columns.stream().map(column -> Slice.through(domain(column)).get(0)).toList();
    double[][] values = new double[columns.size()][];
    Arrays.setAll(values, i -> slices.get(i).sample(field(columns.get(i))));
    ColourScale shared = ColourScale.spanning(values);
    return IntStream.range(0, values.length)
        .mapToObj(i -> slices.get(i).panel(columns.get(i).label(), values[i], shared))
        .toList();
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
