package dev.riesz.internal.study;

import java.util.function.Consumer;

/** Where the points of a study are solved. */
interface StudyRunner {
  /**
   * What the results that wait for their turn may take, however many threads or cores there are.
   */
  long WAITING_BYTES = Runtime.getRuntime().maxMemory() / 4;

  /** Solves all batches, and delivers their results one at a time, in the order of the points. */
  void run(Batches batches, Consumer<BatchResult> results);
}
