package dev.riesz.study;

import dev.riesz.Model;
import dev.riesz.Probe;
import java.util.List;

/** What a study found. Its size is free of the number of points. Hosts do not implement this. */
public interface StudyResult {
  /** The model whose name, settings and mesh the results have. */
  Model model();

  /** The number of points. */
  long points();

  /** The points that an earlier run had solved. */
  long resumedPoints();

  /** The number of rows: one for each point and load. */
  long rows();

  /** The rows with a checked answer. Only these count in any statistics. */
  long converged();

  /** The other rows. */
  default long failed() {
    return rows() - converged();
  }

  /** The converged rows whose estimated discretisation error is too large to trust them. */
  long doubtful();

  /** Every column of numbers. */
  List<StudyColumn> columns();

  /** A quantity, or else the column with this heading or label. Refuses an unknown name. */
  StudyColumn column(String name);

  /** The probes of the columns {@code probe_1}, {@code probe_2} and so on. */
  List<Probe> probes();

  /** The statistics of each field, if they were gathered and some row converged. */
  List<FieldStatistics> fields();

  /** The converged rows, or 3,000 of them chosen at random if there are more. */
  List<StudyRow> someRows();

  /** The first 200 rows that failed. */
  List<StudyRow> failedRows();

  /** How the points were chosen, in words: a line for each axis of the grid. */
  List<String> sampling();

  /** The parameters that kept their defaults, each with its value, in words. */
  List<String> heldFixed();

  /** Why rows failed: a line for each kind of reason, with its count. */
  List<String> failures();

  /** What was warned of, likewise. */
  List<String> warnings();

  /** Remarks that are no reason to doubt the results. */
  List<String> notes();
}
