package dev.riesz.internal.study;

/** Receives a study's rows in order, from one thread at a time. */
interface RowSink {
  /** Takes the next row. */
  void accept(SolvedRow row);

  /** Passes on what is buffered, as no row follows at once. */
  default void flush() {}
}
