package dev.riesz.spark.internal;

import com.google.common.base.Throwables;
import dev.riesz.api.BadInputException;
import dev.riesz.api.RieszException;
import dev.riesz.internal.study.Cluster;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.ShutdownHookManager;

/**
 * Solves a study in waves: each is a Spark job with a batch for every core of the cluster. A few
 * waves are always submitted, so no core waits for the slowest task, while rows still come back in
 * order and the driver's memory stays bounded. Spark repeats the tasks of a lost executor.
 */
final class SparkRunner {
  /** Long beside the milliseconds that Spark takes to schedule a task. */
  private static final double BATCH_SECONDS = 1.5;

  private static final int WAVES_IN_FLIGHT = 3;
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Cluster.Address address;
  private final Cluster.Job job;

  SparkRunner(Cluster.Address address, Cluster.Job job) {
    this.address = address;
    this.job = job;
  }

  void run() {
    try (Shipment shipment = Shipment.pack(address, job);
        SparkConnection spark = new SparkConnection(address.master(), address.verbose())) {
      JavaSparkContext context = spark.context();
      context.addJar(shipment.taskJar().toUri().toString());
      context.addFile(shipment.archive().toUri().toString());
      SolveTask task = new SolveTask(String.valueOf(shipment.archive().getFileName()));
      Deque<Future<List<byte[]>>> waves = new ArrayDeque<>();
      while (true) {
        List<byte[]> wave =
            job.nextWave(BATCH_SECONDS, context.defaultParallelism(), WAVES_IN_FLIGHT);
        if (!wave.isEmpty()) {
          waves.add(context.parallelize(wave, wave.size()).map(task).collectAsync());
        }
        if (waves.isEmpty()) {
          return;
        } else if (wave.isEmpty() || waves.size() == WAVES_IN_FLIGHT) {
          await(waves.remove(), spark).forEach(job::accept);
        }
      }
    } catch (RieszException | CancellationException e) {
      throw e;
    } catch (Exception e) {
      // Spark throws checked exceptions that it does not declare, also when Ctrl-C stops it.
      if (ShutdownHookManager.inShutdown()) {
        throw new CancellationException("The process is stopping.");
      }
      throw new BadInputException(
          "Spark could not finish the study: %s Add --debug for Spark's log, and --resume to keep the rows so far."
              .formatted(reason(e)),
          e);
    }
  }

  private List<byte[]> await(Future<List<byte[]>> wave, SparkConnection spark)
      throws ExecutionException {
    long began = System.nanoTime();
    boolean warned = false;
    while (true) {
      job.checkCancelled();
      try {
        return wave.get(100, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (!warned && System.nanoTime() - began > PATIENCE.toNanos() && spark.lacksExecutors()) {
          warned = true;
          job.warn(
              "Still waiting for executors. Check that the cluster has free cores and memory, and can reach this machine.");
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("The thread was interrupted.");
      }
    }
  }

  private static String reason(Exception failure) {
    Throwable root = Throwables.getRootCause(failure);
    if (String.valueOf(root.getMessage()).contains("getSubject")) {
      return "its Hadoop cannot start on this Java. Use Java 17 or 21, or unset SPARK_HOME.";
    }
    String line =
        Objects.requireNonNullElse(root.getMessage(), root.toString())
            .lines()
            .findFirst()
            .orElse("");
    return line.endsWith(".") ? line : line + ".";
  }
}
