package dev.riesz.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest {
  private static final Duration SECOND = Duration.ofSeconds(1);

  @ParameterizedTest
  @ValueSource(strings = {"factored", "hierarchical"})
  void eightThreadsOnOneModelGetTheAnswersOfOne(String operator, @TempDir Path folder)
      throws Exception {
    Path file = folder.resolve("ej.riesz");
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try (Riesz serial = Riesz.builder().threads(1).build();
        Riesz shared = Riesz.builder().threads(4).build()) {
      serial.train(Case.of("eriksson-johnson").with("mesh.elements", List.of(12, 12))).save(file);
      Settings online =
          Settings.of(
              Map.of(
                  "online.operator", operator, "online.warm-start", operator.equals("factored")));
      Model one = serial.load(file).with(online);
      // Freshly loaded, so that the threads also race to set it up.
      Model many = shared.load(file).with(online);
      List<Callable<Solution>> solves = new ArrayList<>();
      for (int i = 0; i < 32; i++) {
        Parameters point = many.parameters().fromUnit(i / 31.0);
        solves.add(() -> many.solve(point));
      }

      for (Future<Solution> future : pool.invokeAll(solves)) {
        Solution solution = future.get();
        assertThat(solution.converged()).isTrue();
        assertThat(solution.coefficients())
            .containsExactly(one.solve(solution.parameters()).coefficients());
      }
    } finally {
      pool.shutdown();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 1200})
  void cancelledTrainingStopsWithinASecond(int millis) {
    try (Riesz riesz = Riesz.open()) {
      Deadline deadline = new Deadline(millis);
      deadline.assertStops(() -> riesz.train(large(), deadline));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"factored", "hierarchical"})
  void aCancelledSolveStopsWithinASecond(String operator) {
    try (Riesz riesz = Riesz.open()) {
      Model model =
          riesz.prepare(
              large().with("online.operator", operator).with("solver.preconditioner", "none"));
      Deadline deadline = new Deadline(700);
      deadline.assertStops(() -> model.monitoredBy(deadline).solve(Parameters.of("epsilon", 1e-2)));
    }
  }

  @Test
  void anInterruptCancelsToo() throws Exception {
    try (Riesz riesz = Riesz.open()) {
      FutureTask<Model> training = new FutureTask<>(() -> riesz.train(large()));
      Thread caller = new Thread(training);
      caller.start();
      Thread.sleep(300);
      caller.interrupt();

      assertThatThrownBy(() -> training.get(1, TimeUnit.SECONDS))
          .hasCauseInstanceOf(CancellationException.class);
    }
  }

  private static Case large() {
    return Case.of("eriksson-johnson").with("mesh.elements", List.of(128, 128));
  }

  /** Cancels some time after it is made. */
  private static final class Deadline implements Monitor {
    private final long at;

    Deadline(int millis) {
      at = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    }

    @Override
    public boolean cancelled() {
      return System.nanoTime() > at;
    }

    void assertStops(Runnable call) {
      assertThatThrownBy(call::run).isInstanceOf(CancellationException.class);
      assertThat(Duration.ofNanos(System.nanoTime() - at)).isLessThan(SECOND);
    }
  }
}
