package dev.riesz.study;

import dev.riesz.api.Parameters;

/** What one solve of a study gave. Hosts do not implement this. */
public interface StudyRow {
  /** The point. */
  Parameters parameters();

  /** The number in the {@linkplain StudyResult#column column} of this name, or NaN for none. */
  double value(String column);

  /** The same for a column of this study's result. */
  double value(StudyColumn column);

  /** Whether the answer passed its check. */
  boolean converged();

  /** Whether its estimated discretisation error is too large to trust it. */
  boolean doubtful();

  /** Why there is no converged answer; empty if there is one. */
  String failure();
}
