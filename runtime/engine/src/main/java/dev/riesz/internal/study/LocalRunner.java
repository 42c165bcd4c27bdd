package dev.riesz.internal.study;

import dev.riesz.api.Work;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;

/** Solves a study on this machine's threads, a batch to a thread. */
final class LocalRunner implements StudyRunner {
  /** Long enough to hide a batch's bookkeeping, and short enough for rows to appear at once. */
  private static final double BATCH_SECONDS = 0.03;

  /** How far the others may run ahead of a slow batch; it bounds the memory. */
  private static final int BATCHES_AHEAD_PER_THREAD = 8;

  private final BatchSolver solver;
  private final Work work;

  /** The solves should stay on the calling thread; {@code work} supplies the threads. */
  LocalRunner(BatchSolver solver, Work work) {
    this.solver = solver;
    this.work = work;
  }

  @Override
  public void run(Batches batches, Consumer<BatchResult> results) {
    Run run = new Run(batches, results);
    work.parallel(work.threads(), thread -> run.solveBatches());
  }

  private final class Run {
    private final Batches batches;
    private final Consumer<BatchResult> results;
    private final Semaphore window;
    private final long bytesPerBatch;
    private final Map<Long, BatchResult> waiting = new ConcurrentHashMap<>();
    private final Lock delivery = new ReentrantLock();
    private volatile long due;
    private volatile boolean stopped;

    Run(Batches batches, Consumer<BatchResult> results) {
      int ahead = batches.affordable(BATCHES_AHEAD_PER_THREAD * work.threads(), WAITING_BYTES);
      window = new Semaphore(ahead);
      bytesPerBatch = WAITING_BYTES / ahead;
      this.batches = batches;
      this.results = results;
      due = batches.position();
    }

    void solveBatches() {
      try {
        while (!stopped) {
          work.checkCancelled();
          if (window.tryAcquire(10, TimeUnit.MILLISECONDS)) {
            Optional<Batch> batch = batches.next(BATCH_SECONDS, work.threads(), bytesPerBatch);
            if (batch.isEmpty()) {
              window.release();
              return;
            }
            waiting.put(batch.get().start(), solver.solve(batch.get(), work));
            deliver();
          }
        }
      } catch (InterruptedException e) {
        stopped = true;
        Thread.currentThread().interrupt();
        throw new CancellationException("The thread was interrupted.");
      } catch (RuntimeException | Error e) {
        stopped = true;
        throw e;
      }
    }

    /** One thread writes while the others go on solving. A failed delivery is the last. */
    private void deliver() {
      while (waiting.containsKey(due) && delivery.tryLock()) {
        try {
          BatchResult result = waiting.remove(due);
          if (result != null) {
            results.accept(result);
            due = result.end();
            window.release();
          }
        } finally {
          delivery.unlock();
        }
      }
    }
  }
}
