package dev.riesz.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riesz.api.BadInputException;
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
 * A CSV file that has no journal, as a finished study's has not. One with other columns or points
 * is refused, so that another study's rows are not replaced.
 */
final class EarlierRows {
  private static final double RELATIVE_TOLERANCE = 1e-6;
  private static final double ABSOLUTE_TOLERANCE = 1e-9;

  private static final int POINTS_PER_WRITE = 1024;

  private final Path file;
  private final Plan plan;
  private final RowFormat format;
  private List<SolvedRow> first = List.of();
  private List<SolvedRow> last = List.of();

  EarlierRows(Path file, Plan plan) {
    this.file = file;
    this.plan = plan;
    format = new RowFormat(plan.columns());
  }

  /**
   * Solves the first and last converged points again, and refuses a file that differs. False if
   * there are none.
   */
  boolean agreeWith(Supplier<BatchSolver> solvers) {
    forEachPoint(
        rows -> {
          if (rows.stream().anyMatch(SolvedRow::converged)) {
            first = first.isEmpty() ? rows : first;
            last = rows;
          }
        });
    if (!first.isEmpty()) {
      BatchSolver solver = solvers.get();
      for (List<SolvedRow> kept : List.of(first, last)) {
        List<SolvedRow> again = solver.solve(kept.get(0).point());
        if (!IntStream.range(0, kept.size()).allMatch(i -> agree(kept.get(i), again.get(i)))) {
          throw refusal("a different model, settings, probes or loads");
        }
      }
    }
    return !first.isEmpty();
  }

  /** Copies the file's complete points into an empty journal. */
  void copyTo(Journal journal) {
    // A first pass, so that a file that is refused leaves the journal empty.
    forEachPoint(rows -> {});
    List<List<SolvedRow>> waiting = new ArrayList<>();
    forEachPoint(
        rows -> {
          waiting.add(rows);
          if (waiting.size() == POINTS_PER_WRITE) {
            journal.append(waiting);
            waiting.clear();
          }
        });
    journal.append(waiting);
  }

  private void forEachPoint(Consumer<List<SolvedRow>> action) {
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      String header = wholeLine(in);
      boolean firstRelease = format.firstHeader().equals(header + "\n");
      if (header != null && !firstRelease && !format.header().equals(header + "\n")) {
        throw refusal("different columns");
      }
      long index = 0;
      List<SolvedRow> rows = new ArrayList<>();
      for (String line = wholeLine(in); line != null; line = wholeLine(in)) {
        SolvedRow row =
            format.parse(line, firstRelease).orElseThrow(() -> refusal("a line that is no row"));
        if (index == plan.points().size() || !samePoint(row.point(), plan.points().point(index))) {
          throw refusal("different points");
        }
        rows.add(row);
        if (rows.size() == plan.observables().rowsPerPoint()) {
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

  private static boolean agree(SolvedRow one, SolvedRow other) {
    return one.converged() == other.converged()
        && (!one.converged()
            || (close(one.errorEstimate(), other.errorEstimate())
                && close(one.errorL2(), other.errorL2())
                && IntStream.range(0, one.values().length)
                    .allMatch(i -> close(one.values()[i], other.values()[i]))));
  }

  /** A figure that the file lacks is no difference. */
  private static boolean close(double kept, double again) {
    return !Double.isFinite(kept)
        || Math.abs(kept - again) <= ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.abs(kept);
  }

  private BadInputException refusal(String difference) {
    return new BadInputException(
        "Cannot resume: the study in %s has %s. Repeat the command that wrote it, or leave out --resume to replace it."
            .formatted(file, difference));
  }
}
