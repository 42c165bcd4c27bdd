package dev.riesz.internal.study;

import dev.riesz.api.io.Csv;
import dev.riesz.study.StudyColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The lines of a study's CSV file. The columns of release 1 come first, up to the failure. */
final class RowFormat {
  private final Columns columns;
  private final int probes;

  RowFormat(Columns columns) {
    this.columns = columns;
    probes =
        (int)
            columns.values().stream()
                .filter(value -> value.kind() == StudyColumn.Kind.PROBE)
                .count();
  }

  /** The first line, with its line end. */
  String header() {
    List<String> names = firstNames();
    names.addAll(List.of(Columns.ESTIMATE.heading().name(), "doubtful"));
    columns.values().stream().skip(probes).forEach(value -> names.add(value.name()));
    return Csv.header(names);
  }

  /** The first line as release 1 wrote it. */
  String firstHeader() {
    return Csv.header(firstNames());
  }

  private List<String> firstNames() {
    List<String> names = new ArrayList<>(columns.parameters());
    names.add("converged");
    Columns.FIGURES.forEach(figure -> names.add(figure.heading().name()));
    columns.values().stream().limit(probes).forEach(probe -> names.add(probe.name()));
    names.addAll(columns.hasLoads() ? List.of("load", "failure") : List.of("failure"));
    return names;
  }

  /** Appends a row, with its line end. */
  void append(SolvedRow row, StringBuilder line) {
    append(line, row.point());
    line.append(row.converged()).append(',').append(row.iterations()).append(',');
    append(
        line,
        row.residual(),
        row.errorEstimate(),
        row.errorL2(),
        row.compressSeconds(),
        row.seconds());
    append(line, Arrays.copyOf(row.values(), probes));
    if (columns.hasLoads()) {
      line.append(row.load()).append(',');
    }
    line.append(row.converged() ? "" : Csv.text(row.failure())).append(',');
    append(line, row.relativeErrorEstimate());
    line.append(row.doubtful()).append(',');
    append(line, Arrays.copyOfRange(row.values(), probes, row.values().length));
    line.setCharAt(line.length() - 1, '\n');
  }

  private static void append(StringBuilder line, double... values) {
    for (double value : values) {
      line.append(Csv.number(value)).append(',');
    }
  }

  /**
   * The row that {@link #append} wrote as this line, without its warnings; empty for other text.
   *
   * @param firstRelease whether the line ends with the failure
   */
  Optional<SolvedRow> parse(String line, boolean firstRelease) {
    int first = columns.parameters().size();
    int afterFigures = first + 1 + Columns.FIGURES.size();
    int failureAt = afterFigures + probes + (columns.hasLoads() ? 1 : 0);
    int others = columns.values().size() - probes;
    String[] cells = (firstRelease ? line + ",".repeat(2 + others) : line).split(",", -1);
    // Only the failure can hold a comma, so the later cells are counted from the end.
    int estimateAt = cells.length - others - 2;
    if (estimateAt <= failureAt) {
      return Optional.empty();
    }
    String failure =
        String.join(",", Arrays.copyOfRange(cells, failureAt, estimateAt))
            .replaceAll("^\"|\"$", "")
            .replace("\"\"", "\"");
    if (!cells[first].equals(String.valueOf(failure.isEmpty()))) {
      return Optional.empty();
    }
    try {
      double[] figures = numbers(cells, first + 2, 5).toArray();
      return Optional.of(
          new SolvedRow(
              numbers(cells, 0, first).toArray(),
              columns.hasLoads() ? Integer.parseInt(cells[failureAt - 1]) : 0,
              Integer.parseInt(cells[first + 1]),
              figures[0],
              figures[1],
              figures[2],
              figures[3],
              figures[4],
              DoubleStream.concat(
                      numbers(cells, afterFigures, probes), numbers(cells, estimateAt + 2, others))
                  .toArray(),
              failure,
              List.of(),
              numbers(cells, estimateAt, 1).toArray()[0],
              Boolean.parseBoolean(cells[estimateAt + 1])));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static DoubleStream numbers(String[] cells, int from, int count) {
    return Arrays.stream(cells, from, from + count)
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell));
  }
}
