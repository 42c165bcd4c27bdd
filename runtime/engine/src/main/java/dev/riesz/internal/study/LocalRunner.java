package dev.riesz.internal.study;

import dev.riesz.Model;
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
public final class LocalRunner implements StudyRunner {
  /** Long enough to hide a batch's bookkeeping, and short enough for rows to appear at once. */
  private static final double BATCH_SECONDS = 0.03;

  /** How far the others may run ahead of a slow batch; it bounds the memory. */
  private static final int BATCHES_AHEAD_PER_THREAD = 8;

  private final Model model;
  private final Work work;

  /** The model's solves should stay on the calling thread; {@code work} supplies the threads. */
  public LocalRunner(Model model, Work work) {
    this.model = model;
    this.work = work;
  }

  @Override
  public void run(Observables observables, Batches batches, Consumer<BatchResult> results) {
    Run run = new Run(new BatchSolver(model, observables), batches, results);
    work.parallel(work.threads(), thread -> run.solveBatches());
  }

  private final class Run {
    private final BatchSolver solver;
    private final Batches batches;
    private final Consumer<BatchResult> results;
    private final Semaphore window = new Semaphore(BATCHES_AHEAD_PER_THREAD * work.threads());
    private final Map<Long, BatchResult> waiting = new ConcurrentHashMap<>();
    private final Lock delivery = new ReentrantLock();
    private volatile long due;
    private volatile boolean stopped;

    Run(BatchSolver solver, Batches batches, Consumer<BatchResult> results) {
      this.solver = solver;
      this.batches = batches;
      this.results = results;
      due = batches.position();
    }

    void solveBatches() {
      try {
        while (!stopped) {
          work.checkCancelled();
          if (window.tryAcquire(10, TimeUnit.MILLISECONDS)) {
            Optional<Batch> batch = batches.next(BATCH_SECONDS, work.threads());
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
