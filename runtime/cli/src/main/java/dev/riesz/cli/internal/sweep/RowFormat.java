package dev.riesz.cli.internal.sweep;

import dev.riesz.api.io.Csv;
import dev.riesz.internal.study.Observables;
import dev.riesz.internal.study.Row;
import dev.riesz.internal.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The columns of a study's CSV file. */
record RowFormat(List<String> parameters, int probes, boolean hasLoads) {
  private static final List<String> FIGURES =
      List.of(
          "converged",
          "iterations",
          "residual",
          "error_estimate",
          "error_l2",
          "compress_seconds",
          "seconds");

  static RowFormat of(Study study) {
    Observables observed = study.observables();
    return new RowFormat(
        study.points().names(), observed.probes().size(), !observed.loads().isEmpty());
  }

  /** Whether a heading is one that a sweep writes after the parameters. */
  static boolean isResultColumn(String name) {
    return FIGURES.contains(name) || name.matches("probe_\\d+|load|failure");
  }

  /** The first line, with its line end. */
  String header() {
    List<String> names = new ArrayList<>(parameters);
    names.addAll(FIGURES);
    IntStream.rangeClosed(1, probes).forEach(probe -> names.add("probe_" + probe));
    names.addAll(hasLoads ? List.of("load", "failure") : List.of("failure"));
    return Csv.header(names);
  }

  /** Appends a row, with its line end. */
  void append(Row row, StringBuilder line) {
    append(line, row.point());
    line.append(row.converged()).append(',').append(row.iterations()).append(',');
    append(
        line,
        row.residual(),
        row.errorEstimate(),
        row.errorL2(),
        row.compressSeconds(),
        row.seconds());
    append(line, row.probes());
    if (hasLoads) {
      line.append(row.load()).append(',');
    }
    line.append(row.converged() ? "" : Csv.text(row.failure())).append('\n');
  }

  private static void append(StringBuilder line, double... values) {
    for (double value : values) {
      line.append(Csv.number(value)).append(',');
    }
  }

  /**
   * The row that {@link #append} wrote as this line, without its warnings; empty for other text.
   */
  Optional<Row> parse(String line) {
    int first = parameters.size();
    int last = first + FIGURES.size() + probes + (hasLoads ? 1 : 0);
    String[] cells = line.split(",", last + 1);
    if (cells.length <= last || !cells[first].equals(String.valueOf(cells[last].isEmpty()))) {
      return Optional.empty();
    }
    String failure = cells[last].replaceAll("^\"|\"$", "").replace("\"\"", "\"");
    try {
      double[] figures = numbers(cells, first + 2, 5);
      return Optional.of(
          new Row(
              numbers(cells, 0, first),
              hasLoads ? Integer.parseInt(cells[last - 1]) : 0,
              Integer.parseInt(cells[first + 1]),
              figures[0],
              figures[1],
              figures[2],
              figures[3],
              figures[4],
              numbers(cells, first + FIGURES.size(), probes),
              failure,
              List.of()));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static double[] numbers(String[] cells, int from, int count) {
    return Arrays.stream(cells, from, from + count)
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }
}
