package dev.riesz.cli.internal.solve;

import dev.riesz.Model;
import dev.riesz.api.BadInputException;
import dev.riesz.api.io.Csv;
import dev.riesz.api.io.MatrixMarket;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.Points;
import dev.riesz.cli.internal.output.Grid;
import dev.riesz.cli.internal.output.OutputFile;
import dev.riesz.cli.internal.output.Vtu;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Writes a solve in the format that an output's extension names. */
final class SolutionFiles {
  static final List<String> EXTENSIONS = List.of(".png", ".vtu", ".csv", ".html", ".mtx");

  private SolutionFiles() {}

  /** Refuses, before the solve, an output that this problem cannot fill. */
  static void check(OutputFile file, Model model) {
    if (file.extension().equals(".vtu") && positions(model).isEmpty()) {
      throw new BadInputException(
          "'%s' needs coordinates, and this problem has none. Give matrices.trial-points, or write .mtx, .csv or .png."
              .formatted(file.path()));
    }
  }

  static void write(SolveRun run, OutputFile file) {
    switch (file.extension()) {
      case ".png" -> file.write(SolutionFigure.titled(run).png());
      case ".html" -> file.writeText(SolutionPage.of(run)::write);
      case ".vtu" -> file.writeText(vtu(run)::write);
      case ".csv" -> file.writeText(out -> writeCsv(run, out));
      default -> file.writeText(out -> writeCoefficients(run, out));
    }
  }

  private static Vtu vtu(SolveRun run) {
    Optional<Evaluator> evaluator = run.model().problem().evaluator();
    Optional<Grid> grid = evaluator.map(Grid::over);
    Vtu vtu = grid.map(Vtu::of).orElseGet(() -> Vtu.of(positions(run.model()).orElseThrow()));
    columns(run).forEach(vtu::pointData);
    for (int i = 0; i < run.answers().size(); i++) {
      String suffix = suffix(run, i);
      Answer answer = run.answers().get(i);
      answer
          .errorIndicator()
          .ifPresent(
              norms ->
                  vtu.cellData(
                      "error_indicator" + suffix,
                      grid.orElseThrow().spread(evaluator.orElseThrow().breakpoints(), norms)));
      if (grid.isEmpty() && answer.solution().errorEstimate().isPresent()) {
        vtu.pointData("error_indicator" + suffix, answer.solution().errorIndicator().orElseThrow());
      }
      vtu.fact("converged" + suffix, answer.solution().converged() ? 1 : 0)
          .fact("residual" + suffix, answer.solution().residual());
    }
    run.first()
        .solution()
        .parameters()
        .asMap()
        .forEach((name, value) -> vtu.fact("parameter_" + name, value));
    return vtu;
  }

  private static void writeCsv(SolveRun run, Writer out) throws IOException {
    Optional<Points> points = positions(run.model());
    Map<String, double[]> columns = columns(run);
    List<String> header =
        new ArrayList<>(
            points
                .map(known -> List.of("x", "y", "z").subList(0, known.dimension()))
                .orElse(List.of("index")));
    header.addAll(columns.keySet());
    // A column, unlike a comment, survives every reader, and is seen at once.
    StringBuilder mark = new StringBuilder();
    for (int i = 0; i < run.answers().size(); i++) {
      if (!run.answers().get(i).solution().converged()) {
        header.add("converged" + suffix(run, i));
        mark.append(",false");
      }
    }
    out.write(Csv.header(header));
    int rows = points.map(Points::size).orElse(run.model().trialSize());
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

  private static void writeCoefficients(SolveRun run, Writer out) throws IOException {
    StringWriter matrix = new StringWriter();
    MatrixMarket.writeColumns(
        run.answers().stream().map(answer -> answer.solution().coefficients()).toList(), matrix);
    String text = matrix.toString();
    int afterBanner = text.indexOf('\n') + 1;
    out.write(text, 0, afterBanner);
    for (int i = 0; i < run.answers().size(); i++) {
      if (!run.answers().get(i).solution().converged()) {
        out.write(
            "% NOT CONVERGED: column " + (i + 1) + ", " + run.answers().get(i).effort() + "\n");
      }
    }
    out.write(text, afterBanner, text.length() - afterBanner);
  }

  /** The values at {@link #positions}, or by index. */
  private static Map<String, double[]> columns(SolveRun run) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (int i = 0; i < run.answers().size(); i++) {
      Answer answer = run.answers().get(i);
      double[] values = answer.values();
      columns.put("solution" + suffix(run, i), values);
      answer
          .exact()
          .ifPresent(
              field -> {
                double[] exact =
                    field.onGrid(Grid.over(run.model().problem().evaluator().orElseThrow()).axes());
                columns.put("exact", exact);
                columns.put("error", SolutionFigure.difference(values, exact));
              });
    }
    return columns;
  }

  private static Optional<Points> positions(Model model) {
    return model
        .problem()
        .evaluator()
        .map(evaluator -> Grid.over(evaluator).points())
        .or(model.problem()::trialPoints);
  }

  private static String suffix(SolveRun run, int load) {
    return run.answers().size() > 1 ? "_" + (load + 1) : "";
  }
}
