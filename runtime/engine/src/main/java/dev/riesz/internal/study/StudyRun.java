package dev.riesz.internal.study;

import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Work;
import dev.riesz.internal.EngineModel;
import dev.riesz.internal.online.BoundaryPart;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.study.StudyResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One run of a study: it checks all that can be refused, resumes, solves, and writes. */
public final class StudyRun {
  private static final int MOST_POINTS_TRIED = 10_000;

  private final boolean firstRelease;
  private final Subject subject;
  private final StudyFiles files;
  private final Listeners listeners;
  private final Optional<Cluster.Address> address;

  private final ErrorCost errorCost;
  private final Work work;

  /** The subject, trained once some point has needed that. */
  private Subject ready;

  private boolean readied;

  public StudyRun(
      Subject given, StudyFiles files, Listeners listeners, Optional<Cluster.Address> address) {
    this.files = files;
    this.listeners = listeners;
    this.address = address;

    files.claim();
    // A study that release 1 began ends in that release's test norm, so that no two are mixed.
    firstRelease =
        files.resume() && files.journal().filter(JournalHeader::isFirstRelease).isPresent();
    Subject built = firstRelease ? given.asInFirstRelease() : given;
    subject =
        listeners.monitor().equals(Monitor.NONE) ? built : built.monitoredBy(listeners.monitor());
    ready = subject;
    errorCost = new ErrorCost(listeners.monitor());
    work = subject.model().work();
  }

  public StudyResult run(PointChoice choice, Observables asked) {
    subject.refuseWhatDoesNotApply(asked, address.isPresent());
    address.ifPresent(cluster -> ClusterRunner.find().check(cluster.master()));
    Plan plan = plan(choice, asked);
    if (files.journal().isEmpty()) {
      return solve(plan, choice, Optional.empty());
    }
    try (Journal journal = Journal.open(files.journal().get(), plan, files.resume())) {
      List<Path> outputs =
          files.resume()
              ? new Recovery(plan, files, listeners.monitor())
                  .recover(journal, () -> solver(plan.withoutFields(), false))
              : files.outputs();
      boolean needsFields = asked.fields() || !outputs.isEmpty();
      StudyResult result =
          solve(needsFields ? plan : plan.withoutFields(), choice, Optional.of(journal));
      outputs.forEach(file -> files.write(file, result, JournalHeader.stamp(plan)));
      journal.finish();
      return result;
    }
  }

  private Plan plan(PointChoice choice, Observables asked) {
    EngineModel model = subject.model();
    PointSet points =
        choice.points(
            name -> Columns.isResult(name, () -> model.problem().quantities().keySet()),
            listeners::warn);
    requireSomeValidPoint(points);
    // A problem that cannot be assembled is one error here, and not a failed row at every point.
    Observables observables =
        asked.checkedBy(model).withFields(asked.fields() || !files.outputs().isEmpty());
    Columns columns = subject.columns(observables);
    String identity =
        files.journal().isEmpty() ? "" : firstRelease ? model.identity() : ModelIdentity.of(model);
    return new Plan(
        identity,
        firstRelease,
        points,
        observables,
        columns,
        FieldSampler.of(model, observables.fields())
            .expandingBy(basis -> readyFor(points).model().outputs(basis)));
  }

  /** Refuses a study in which no point makes sense. A few such points are only failed rows. */
  private void requireSomeValidPoint(PointSet points) {
    Columns names = new Columns(points.names(), false, List.of());
    for (long index = 0; index < Math.min(points.size(), MOST_POINTS_TRIED); index++) {
      try {
        subject.check(names.named(points.point(index)));
        return;
      } catch (BadInputException e) {
        if (index == points.size() - 1) {
          throw e;
        }
      }
    }
  }

  private StudyResult solve(Plan plan, PointChoice choice, Optional<Journal> journal) {
    long resumed = journal.map(Journal::points).orElse(0L);
    StudySummary summary = new StudySummary(plan.columns());
    StudyRunner runner =
        (batches, results) -> runner(plan).run(batches, results.andThen(errorCost::add));
    Moments moments;
    try (CsvRows rows =
        new CsvRows(
            new RowFormat(plan.columns()),
            files.claimedTables(),
            JournalHeader.rowStamp(plan),
            listeners.printers())) {
      moments =
          plan.run(
              runner, journal, List.of(rows, summary, listeners.rowSink(plan.columns())), work);
    }
    return new FinishedStudy(
        subject.model(),
        plan,
        summary,
        resumed,
        plan.sampler().statistics(moments),
        choice.sampling(),
        choice.heldFixed(),
        Stream.concat(
                listeners.keptWarnings().stream(),
                summary.warnings(row -> ready.solveAgain(plan, row)).stream())
            .toList(),
        Stream.of(
                subject.notes().stream(),
                boundaryNote(plan, summary).stream(),
                errorCost.note().stream())
            .flatMap(notes -> notes)
            .toList());
  }

  private Optional<String> boundaryNote(Plan plan, StudySummary summary) {
    Model model = subject.model();
    return summary.someRows().stream()
        .findFirst()
        .filter(row -> row.load() > 0 && model.settings().get(CoreSettings.BOUNDARY_VALUES))
        .flatMap(
            row -> new BoundaryPart(model.problem(), plan.columns().named(row.point())).note());
  }

  /** It may train, so it waits until some point is left to solve. */
  private Subject readyFor(PointSet points) {
    if (!readied) {
      ready =
          address.isPresent()
              ? new SteadySubject(subject.model()).trainedFor(points.size())
              : subject.readyFor(points.size(), listeners::warn);
      readied = true;
    }
    return ready;
  }

  private StudyRunner runner(Plan plan) {
    if (address.isPresent()) {
      return new ClusterRunner(
          address.get(),
          readyFor(plan.points()).model(),
          plan.observables(),
          work,
          listeners::warn);
    }
    // With fewer points than threads, each solve can use the threads that are left.
    return new LocalRunner(solver(plan, plan.points().size() >= work.threads()), work);
  }

  private BatchSolver solver(Plan plan, boolean serial) {
    return new BatchSolver(
        readyFor(plan.points()).solver(plan.observables(), serial),
        plan.columns(),
        plan.observables(),
        plan.sampler());
  }
}
