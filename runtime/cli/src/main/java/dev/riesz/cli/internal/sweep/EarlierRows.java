package dev.riesz.cli.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riesz.Model;
import dev.riesz.api.BadInputException;
import dev.riesz.internal.study.BatchSolver;
import dev.riesz.internal.study.Journal;
import dev.riesz.internal.study.Row;
import dev.riesz.internal.study.Study;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Resumes from a CSV file that has no journal, as a finished study's has not. The file does not
 * name its model, so its first and last points are solved again and compared.
 */
final class EarlierRows {
  private static final double RELATIVE_TOLERANCE = 1e-6;
  private static final double ABSOLUTE_TOLERANCE = 1e-9;

  private final Path file;
  private final Study study;
  private final RowFormat format;
  private List<Row> first = List.of();
  private List<Row> last = List.of();

  EarlierRows(Path file, Study study) {
    this.file = file;
    this.study = study;
    format = RowFormat.of(study);
  }

  /** Copies the file's complete points into an empty journal, or refuses another study's file. */
  void copyTo(Journal journal, Supplier<Model> model) {
    forEachPoint(
        rows -> {
          if (rows.stream().anyMatch(Row::converged)) {
            first = first.isEmpty() ? rows : first;
            last = rows;
          }
        });
    if (!first.isEmpty()) {
      BatchSolver solver = new BatchSolver(model.get(), study.observables());
      for (List<Row> kept : List.of(first, last)) {
        List<Row> again = solver.solve(kept.get(0).point());
        if (!IntStream.range(0, kept.size()).allMatch(i -> agree(kept.get(i), again.get(i)))) {
          throw refusal("a different model, settings, probes or loads");
        }
      }
    }
    forEachPoint(rows -> journal.append(List.of(rows)));
  }

  private void forEachPoint(Consumer<List<Row>> action) {
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      String header = wholeLine(in);
      if (header != null && !format.header().equals(header + "\n")) {
        throw refusal("different columns");
      }
      long index = 0;
      List<Row> rows = new ArrayList<>();
      for (String line = wholeLine(in); line != null; line = wholeLine(in)) {
        Row row = format.parse(line).orElseThrow(() -> refusal("a line that is no row"));
        if (index == study.points().size()
            || !samePoint(row.point(), study.points().point(index))) {
          throw refusal("different points");
        }
        rows.add(row);
        if (rows.size() == study.observables().rowsPerPoint()) {
          action.accept(List.copyOf(rows));
          rows.clear();
          index++;
        }
      }
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot read %s to resume it. Check its permissions.".formatted(file), e);
    }
  }

  /** Null at the end, and for a last line that was cut short. */
  private static @Nullable String wholeLine(Reader in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c >= 0; c = in.read()) {
      if (c == '\n') {
        return line.toString();
      } else if (c != '\r') {
        line.append((char) c);
      }
    }
    return null;
  }

  /** Another JVM's powers may differ in the last place. */
  private static boolean samePoint(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .allMatch(i -> Math.abs(one[i] - other[i]) <= 1e-14 * Math.abs(one[i]));
  }

  private static boolean agree(Row one, Row other) {
    return one.converged() == other.converged()
        && (!one.converged()
            || (close(one.errorEstimate(), other.errorEstimate())
                && close(one.errorL2(), other.errorL2())
                && IntStream.range(0, one.probes().length)
                    .allMatch(i -> close(one.probes()[i], other.probes()[i]))));
  }

  private static boolean close(double one, double other) {
    return Double.isFinite(one)
        ? Math.abs(one - other) <= ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.abs(one)
        : !Double.isFinite(other);
  }

  private BadInputException refusal(String difference) {
    return new BadInputException(
        "Cannot resume: the study in %s has %s. Repeat the command that wrote it, or leave out --resume to replace it."
            .formatted(file, difference));
  }
}
