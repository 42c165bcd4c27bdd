package dev.riesz.internal.study;

import dev.riesz.Solution;
import dev.riesz.internal.online.ForwardingSolution;
import dev.riesz.study.StudyColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Counts and statistics over the rows. Figures are taken over the converged rows alone. */
final class StudySummary implements RowSink {
  private static final int MOST_KEPT = 3000;
  private static final int MOST_FAILURES = 200;

  private final List<ColumnStatistics> columns;
  private final MessageTally failures = new MessageTally();
  private final MessageTally warnings = new MessageTally();
  private final List<SolvedRow> kept = new ArrayList<>();
  private final List<SolvedRow> failed = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(0);
  private long rows;
  private long converged;
  private long doubtful;
  private @Nullable SolvedRow worst;

  StudySummary(Columns layout) {
    columns = layout.all().stream().map(ColumnStatistics::new).toList();
  }

  @Override
  public void accept(SolvedRow row) {
    rows++;
    if (!row.converged()) {
      failures.add(row.failure());
      if (failed.size() < MOST_FAILURES) {
        failed.add(row);
      }
      return;
    }
    converged++;
    if (row.doubtful()) {
      doubtful++;
      if (worst == null || row.relativeErrorEstimate() > worst.relativeErrorEstimate()) {
        worst = row;
      }
    }
    row.warnings().forEach(warnings::add);
    for (ColumnStatistics column : columns) {
      column.add(column.in(row));
    }
    // A reservoir sample, since every k-th row of a grid would show only some of its values.
    long place = random.nextLong(converged);
    if (kept.size() < MOST_KEPT) {
      kept.add(row);
    } else if (place < MOST_KEPT) {
      kept.set((int) place, row);
    }
  }

  long rows() {
    return rows;
  }

  long converged() {
    return converged;
  }

  long doubtful() {
    return doubtful;
  }

  List<StudyColumn> columns() {
    return List.copyOf(columns);
  }

  List<SolvedRow> someRows() {
    return kept;
  }

  List<SolvedRow> failedRows() {
    return failed;
  }

  List<String> failures() {
    return failures.inWords(" failed", 0);
  }

  /**
   * The warnings by kind. Rows do not say where their error lies, since that takes a pass over the
   * mesh, so the most doubtful one is solved again for it.
   */
  List<String> warnings(Function<SolvedRow, Optional<Solution>> solveAgain) {
    List<String> lines = new ArrayList<>();
    for (Solution again : Optional.ofNullable(worst).flatMap(solveAgain).stream().toList()) {
      List<String> brief = ForwardingSolution.briefWarnings(again);
      List<String> whole = again.warnings();
      brief.stream().filter(line -> !whole.contains(line)).forEach(warnings::remove);
      String which =
          doubtful == 1 ? "1 row is doubtful" : doubtful + " rows are doubtful, the worst";
      String where = again.parameters().asMap().isEmpty() ? "" : " at " + again.parameters();
      whole.stream()
          .filter(line -> !brief.contains(line))
          .forEach(line -> lines.add(which + where + ": " + line));
    }
    lines.addAll(warnings.inWords("", converged));
    return lines;
  }
}
