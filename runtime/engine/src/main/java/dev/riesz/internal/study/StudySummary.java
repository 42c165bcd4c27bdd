package dev.riesz.internal.study;

import dev.riesz.study.StudyColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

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
    doubtful += row.doubtful() ? 1 : 0;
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

  List<String> warnings() {
    return warnings.inWords("", converged);
  }
}
