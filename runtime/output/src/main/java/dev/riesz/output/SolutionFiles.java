package dev.riesz.output;

import dev.riesz.Model;
import dev.riesz.api.BadInputException;
import dev.riesz.api.io.Csv;
import dev.riesz.api.io.MatrixMarket;
import dev.riesz.api.problem.FieldRange;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Points;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.Tessellation;
import dev.riesz.output.internal.FieldValues;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** A solve as numbers: VTU, CSV and Matrix Market. */
final class SolutionFiles {
  private static final List<String> AXES = List.of("x", "y", "z");

  private SolutionFiles() {}

  static void requirePositions(Model model, String output) {
    Problem problem = model.problem();
    if (problem.evaluator().isEmpty() && problem.trialPoints().isEmpty()) {
      throw new BadInputException(
          "%s needs coordinates, and this problem has none. Give matrices.trial-points, or write .mtx, .csv or .png."
              .formatted(output));
    }
  }

  static Vtu vtu(SolveReport report) {
    Answer first = report.first();
    requirePositions(first.model(), "A VTU file");
    Vtu vtu = first.cells().map(Vtu::of).orElseGet(() -> Vtu.of(positions(first).orElseThrow()));
    arrays(report).forEach(vtu::pointData);
    for (int i = 0; i < report.answers().size(); i++) {
      String suffix = suffix(report, i);
      Answer answer = report.answers().get(i);
      Optional<double[]> indicator = answer.solution().errorIndicator();
      if (indicator.isPresent() && first.cells().isPresent()) {
        vtu.elementData("error_indicator" + suffix, indicator.get());
      } else if (indicator.isPresent()) {
        vtu.pointData("error_indicator" + suffix, indicator.get());
      }
      vtu.fact("converged" + suffix, answer.solution().converged() ? 1 : 0)
          .fact("residual" + suffix, answer.solution().residual());
    }
    report
        .first()
        .solution()
        .parameters()
        .asMap()
        .forEach((name, value) -> vtu.fact("parameter_" + name, value));
    return vtu;
  }

  static void writeCsv(SolveReport report, Writer out) throws IOException {
    Optional<Points> points = positions(report.first());
    Map<String, double[]> columns = columns(report);
    List<String> header =
        new ArrayList<>(
            points.map(known -> AXES.subList(0, known.dimension())).orElse(List.of("index")));
    header.addAll(columns.keySet());
    // A column, unlike a comment, survives every reader, and is seen at once.
    StringBuilder mark = new StringBuilder();
    for (int i = 0; i < report.answers().size(); i++) {
      if (!report.answers().get(i).solution().converged()) {
        header.add("converged" + suffix(report, i));
        mark.append(",false");
      }
    }
    out.write(Csv.header(header));
    int rows = points.map(Points::size).orElse(report.first().model().trialSize());
    for (int row = 0; row < rows; row++) {
      StringJoiner line = new StringJoiner(",", "", mark + "\n");
      if (points.isEmpty()) {
        line.add(Integer.toString(row + 1));
      }
      for (int d = 0; d < points.map(Points::dimension).orElse(0); d++) {
        line.add(Csv.number(points.get().get(row, d)));
      }
      for (double[] column : columns.values()) {
        line.add(Csv.number(column[row]));
      }
      out.write(line.toString());
    }
  }

  static void writeCoefficients(SolveReport report, Writer out) throws IOException {
    StringWriter matrix = new StringWriter();
    MatrixMarket.writeColumns(
        report.answers().stream().map(answer -> answer.solution().coefficients()).toList(), matrix);
    String text = matrix.toString();
    int afterBanner = text.indexOf('\n') + 1;
    out.write(text, 0, afterBanner);
    for (int i = 0; i < report.answers().size(); i++) {
      if (!report.answers().get(i).solution().converged()) {
        out.write(
            "% NOT CONVERGED: column " + (i + 1) + ", " + report.answers().get(i).effort() + "\n");
      }
    }
    out.write(text, afterBanner, text.length() - afterBanner);
  }

  /** The components of each field, at {@link #positions} or by index. */
  private static Map<String, double[][]> arrays(SolveReport report) {
    Map<String, double[][]> arrays = new LinkedHashMap<>();
    List<Answer> answers = report.answers();
    for (int i = 0; i < answers.size(); i++) {
      Answer answer = answers.get(i);
      if (answer.cells().isEmpty()) {
        arrays.put(NamedField.SOLUTION + suffix(report, i), new double[][] {answer.values()});
        for (FieldRange part : answer.model().problem().fieldRanges()) {
          double[] own = new double[answer.values().length];
          Arrays.fill(own, Double.NaN);
          part.indices().forEach(k -> own[k] = answer.values()[k]);
          arrays.put(part.name() + suffix(report, i), new double[][] {own});
        }
        continue;
      }
      for (NamedField field : answer.solution().fields()) {
        double[][] values = answer.sample(field);
        arrays.put(field.name() + suffix(report, i), values);
        String prefix = answer.hasNamedFields() ? field.name() + "_" : "";
        answer
            .exact(field)
            .map(answer::sample)
            .ifPresent(
                exact -> {
                  arrays.putIfAbsent(prefix + "exact", exact);
                  arrays.putIfAbsent(prefix + "error", FieldValues.difference(values, exact));
                });
      }
    }
    return arrays;
  }

  /** A vector takes a column for each component. */
  private static Map<String, double[]> columns(SolveReport report) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    arrays(report)
        .forEach(
            (name, parts) -> {
              for (int d = 0; d < parts.length; d++) {
                columns.put(parts.length == 1 ? name : name + "." + AXES.get(d), parts[d]);
              }
            });
    return columns;
  }

  private static Optional<Points> positions(Answer answer) {
    return answer.cells().map(Tessellation::nodes).or(answer.model().problem()::trialPoints);
  }

  private static String suffix(SolveReport report, int load) {
    return report.answers().size() > 1 ? "_" + (load + 1) : "";
  }
}
