package dev.riesz.internal.study;

import dev.riesz.Model;
import dev.riesz.Probe;
import dev.riesz.study.FieldStatistics;
import dev.riesz.study.StudyColumn;
import dev.riesz.study.StudyResult;
import dev.riesz.study.StudyRow;
import java.util.List;

/** The result of a study. */
record FinishedStudy(
    Model model,
    Plan plan,
    StudySummary summary,
    long resumedPoints,
    List<FieldStatistics> fields,
    List<String> sampling,
    List<String> heldFixed,
    List<String> warnings,
    List<String> notes)
    implements StudyResult {
  @Override
  public long points() {
    return plan.points().size();
  }

  @Override
  public long rows() {
    return summary.rows();
  }

  @Override
  public long converged() {
    return summary.converged();
  }

  @Override
  public long doubtful() {
    return summary.doubtful();
  }

  @Override
  public List<StudyColumn> columns() {
    return summary.columns();
  }

  @Override
  public List<Probe> probes() {
    return plan.observables().probes();
  }

  @Override
  public List<StudyRow> someRows() {
    return named(summary.someRows());
  }

  @Override
  public List<StudyRow> failedRows() {
    return named(summary.failedRows());
  }

  @Override
  public List<String> failures() {
    return summary.failures();
  }

  @Override
  public String toString() {
    return "StudyResult[%s of %s rows converged, %s doubtful]"
        .formatted(converged(), rows(), doubtful());
  }

  @Override
  public StudyColumn column(String name) {
    return columns().get(plan.columns().indexOf(name));
  }

  private List<StudyRow> named(List<SolvedRow> rows) {
    return rows.stream().<StudyRow>map(row -> new NamedRow(row, plan.columns())).toList();
  }
}
