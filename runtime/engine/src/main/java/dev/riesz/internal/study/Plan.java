package dev.riesz.internal.study;

import dev.riesz.api.Work;
import java.util.List;
import java.util.Optional;

/**
 * A study whose every part is checked and fixed.
 *
 * @param modelIdentity text that is equal only for the same model and settings
 * @param firstRelease whether it goes on from a journal of release 1
 * @param points where to solve
 * @param observables what to record there
 * @param columns what the rows hold
 * @param sampler where the fields are recorded
 */
record Plan(
    String modelIdentity,
    boolean firstRelease,
    PointSet points,
    Observables observables,
    Columns columns,
    FieldSampler sampler) {

  /** This study without the statistics of its fields. */
  Plan withoutFields() {
    return new Plan(
        modelIdentity,
        firstRelease,
        points,
        observables.withFields(false),
        columns,
        FieldSampler.ofCoefficients(0));
  }

  /**
   * Gives every row to the sinks: first those in the journal, then those that the runner solves.
   * The runner is not called if nothing is left to solve.
   *
   * @return the statistics of the field over the converged rows, if they were asked for
   */
  Moments run(StudyRunner runner, Optional<Journal> journal, List<RowSink> sinks, Work work) {
    journal.ifPresent(kept -> kept.replay(row -> sinks.forEach(sink -> sink.accept(row))));
    sinks.forEach(RowSink::flush);
    long recorded = journal.map(Journal::points).orElse(0L);
    // The field is saved less often than the rows, so a few points may be solved again for it.
    MomentTree field =
        !observables.fields()
            ? new MomentTree(recorded)
            : journal
                .flatMap(Journal::savedField)
                .filter(saved -> sampler.canExpand(saved.total()))
                .orElseGet(() -> new MomentTree(0));
    long start = field.end();
    if (start < points.size()) {
      Batches batches = new Batches(this, start);
      runner.run(
          batches,
          result -> {
            batches.measure(result);
            List<List<SolvedRow>> solved = result.rows();
            int known = (int) Math.min(solved.size(), Math.max(0, recorded - result.start()));
            List<List<SolvedRow>> fresh = solved.subList(known, solved.size());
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
