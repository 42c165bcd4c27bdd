package dev.riesz.internal.study;

import dev.riesz.Monitor;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Takes up what an earlier run left of a study that is resumed, and says what that was. */
final class Recovery {
  private final Plan plan;
  private final StudyFiles files;
  private final Monitor monitor;

  Recovery(Plan plan, StudyFiles files, Monitor monitor) {
    this.plan = plan;
    this.files = files;
    this.monitor = monitor;
  }

  /**
   * Fills a new journal from the CSV file if that can be trusted, and gives the outputs to write.
   */
  List<Path> recover(Journal journal, Supplier<BatchSolver> solver) {
    Optional<Path> table = journal.resumed() ? Optional.empty() : files.existingTable();
    if (table.isPresent()) {
      EarlierRows earlier = new EarlierRows(table.get(), plan);
      // Two rows that agree do not prove that the case is unchanged, so only a stamp does.
      if (Stamps.has(table.get(), Stamps.ofFirstRow(table.get(), JournalHeader.rowStamp(plan)))) {
        earlier.copyTo(journal);
      } else if (earlier.agreeWith(solver)) {
        monitor.announce(
            "%s is not known to come from the case as it is now, so its points are solved again."
                .formatted(table.get()));
        return files.outputs();
      }
    }
    if (plan.firstRelease()) {
      monitor.announce("Release 1.0 began this study, so it ends in that release's test norm.");
    }
    long total = plan.points().size();
    boolean hasAllRows = !journal.resumed() && journal.points() == total;
    List<Path> wanted = hasAllRows ? files.outdated(JournalHeader.stamp(plan)) : files.outputs();
    monitor.announce(
        hasAllRows && wanted.isEmpty()
            ? "This study is already finished."
            : journal.points() == 0
                ? "There are no rows to resume from, so the study starts at its first point."
                : "Resuming after %s of %s points.".formatted(journal.points(), total));
    return wanted;
  }
}
