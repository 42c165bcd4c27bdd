package dev.riesz.internal.work;

import dev.riesz.Monitor;
import dev.riesz.api.Work;
import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads of one runtime: the caller's, helped by an executor when it has room. */
public final class Workers implements AutoCloseable {
  private final Executor executor;
  private final @Nullable ExecutorService ownPool;
  private final Queue<Thread> ownThreads = new ConcurrentLinkedQueue<>();
  private final Semaphore idleHelpers;
  private final int threads;
  private volatile boolean closed;

  public Workers(Optional<Executor> hostExecutor, int threads) {
    this.threads = threads;
    idleHelpers = new Semaphore(threads - 1);
    if (hostExecutor.isPresent()) {
      ownPool = null;
      executor = hostExecutor.get();
    } else {
      Queue<Thread> started = ownThreads;
      ownPool =
          Executors.newFixedThreadPool(Math.max(1, threads - 1), task -> newThread(task, started));
      executor = ownPool;
    }
  }

  /** The context of one call by the current thread. A serial call gets no helpers. */
  public Work call(Monitor monitor, boolean serial) {
    if (closed) {
      throw new IllegalStateException("This Riesz is closed. Use its models before closing it.");
    }
    return new Call(Thread.currentThread(), monitor, serial ? 1 : threads);
  }

  @Override
  public void close() {
    closed = true;
    if (ownPool != null) {
      ownPool.shutdown();
      for (Thread thread : ownThreads) {
        if (!thread.equals(Thread.currentThread())) {
          com.google.common.util.concurrent.Uninterruptibles.joinUninterruptibly(
              thread, Duration.ofSeconds(5));
        }
      }
      ownThreads.clear();
    }
  }

  private static Thread newThread(Runnable task, Queue<Thread> started) {
    Thread thread = new Thread(task, "riesz-worker-" + (started.size() + 1));
    thread.setDaemon(true);
    started.add(thread);
    return thread;
  }

  /** Without a free helper the caller does the work alone, so nested loops cannot deadlock. */
  private boolean offer(ParallelLoop loop) {
    if (!idleHelpers.tryAcquire()) {
      return false;
    }
    try {
      executor.execute(() -> loop.help(idleHelpers::release));
      return true;
    } catch (RejectedExecutionException e) {
      idleHelpers.release();
      return false;
    }
  }

  private final class Call implements Work {
    private final Thread caller;
    private final Monitor monitor;
    private final int width;

    Call(Thread caller, Monitor monitor, int width) {
      this.caller = caller;
      this.monitor = monitor;
      this.width = width;
    }

    @Override
    public void checkCancelled() {
      if (closed || caller.isInterrupted() || monitor.cancelled()) {
        throw new CancellationException(closed ? "Riesz was closed." : "The call was cancelled.");
      }
    }

    @Override
    public void progress(String stage, long done, long total) {
      monitor.progress(stage, done, total);
    }

    @Override
    public void announce(String line) {
      monitor.announce(line);
    }

    @Override
    public int threads() {
      return width;
    }

    @Override
    public void parallel(int count, IntConsumer task) {
      if (width == 1 || count <= 1) {
        Work.super.parallel(count, task);
        return;
      }
      ParallelLoop loop = new ParallelLoop(count, task, this);
      int helpers = Math.min(count, width) - 1;
      while (helpers > 0 && offer(loop)) {
        helpers--;
      }
      loop.finish();
    }
  }
}
