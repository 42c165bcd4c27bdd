package dev.riesz.internal.study;

import java.util.function.Consumer;

/** Where the points of a study are solved. */
public interface StudyRunner {
  /** Solves all batches, and delivers their results one at a time, in the order of the points. */
  void run(Observables observables, Batches batches, Consumer<BatchResult> results);
}
