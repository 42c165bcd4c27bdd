package dev.riesz.internal.study;

import dev.riesz.api.Parameters;
import dev.riesz.study.StudyColumn;
import dev.riesz.study.StudyRow;

/** A row as hosts see it. */
record NamedRow(SolvedRow row, Columns columns) implements StudyRow {
  @Override
  public Parameters parameters() {
    return columns.named(row.point());
  }

  @Override
  public double value(String column) {
    return columns.all().get(columns.indexOf(column)).reader().applyAsDouble(row);
  }

  @Override
  public double value(StudyColumn column) {
    return ((ColumnStatistics) column).in(row);
  }

  @Override
  public boolean converged() {
    return row.converged();
  }

  @Override
  public boolean doubtful() {
    return row.doubtful();
  }

  @Override
  public String failure() {
    return row.failure();
  }

  @Override
  public String toString() {
    return "StudyRow[%s: %s]".formatted(parameters(), converged() ? "converged" : failure());
  }
}
