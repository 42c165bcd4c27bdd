package dev.riesz.internal.study;

import dev.riesz.api.Work;
import java.util.List;
import java.util.Optional;

/**
 * Many solves of one model.
 *
 * @param modelIdentity text that is equal only for the same model and settings
 * @param points where to solve
 * @param observables what to record there
 */
public record Study(String modelIdentity, PointSet points, Observables observables) {

  /** This study without the statistics of its field. */
  public Study withoutField() {
    return new Study(
        modelIdentity,
        points,
        new Observables(observables.probes(), observables.loads(), Optional.empty()));
  }

  /**
   * Gives every row to the sinks: first those in the journal, then those that the runner solves.
   * The runner is not called if nothing is left to solve.
   *
   * @return the statistics of the field over the converged rows, if they were asked for
   */
  public Moments run(
      StudyRunner runner, Optional<Journal> journal, List<RowSink> sinks, Work work) {
    journal.ifPresent(kept -> kept.replay(row -> sinks.forEach(sink -> sink.accept(row))));
    sinks.forEach(RowSink::flush);
    long recorded = journal.map(Journal::points).orElse(0L);
    // The field is saved less often than the rows, so a few points may be solved again for it.
    MomentTree field =
        observables.field().isEmpty()
            ? new MomentTree(recorded)
            : journal.flatMap(Journal::savedField).orElseGet(() -> new MomentTree(0));
    long start = field.end();
    if (start < points.size()) {
      Batches batches = new Batches(points, start, observables.rowsPerPoint());
      runner.run(
          observables,
          batches,
          result -> {
            batches.measure(result);
            List<List<Row>> solved = result.rows();
            int known = (int) Math.min(solved.size(), Math.max(0, recorded - result.start()));
            List<List<Row>> fresh = solved.subList(known, solved.size());
            field.append(result.field());
            journal.ifPresent(kept -> kept.append(fresh));
            for (RowSink sink : sinks) {
              fresh.forEach(rows -> rows.forEach(sink::accept));
              sink.flush();
            }
            journal.ifPresent(kept -> kept.checkpointIfDue(field));
            work.progress("Solving points", result.end() - start, points.size() - start);
          });
    }
    if (field.end() != points.size()) {
      throw new IllegalStateException("The runner stopped at point " + field.end());
    }
    return field.total();
  }
}
