package dev.riesz.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riesz.Monitor;
import dev.riesz.api.NumericalException;
import dev.riesz.api.Work;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Phaser;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WorkersTest {
  static Stream<Optional<Executor>> executors() {
    return Stream.of(
        Optional.empty(),
        Optional.of(Runnable::run),
        Optional.of(task -> {}),
        Optional.of(
            task -> {
              throw new RejectedExecutionException();
            }));
  }

  @ParameterizedTest
  @MethodSource("executors")
  void nestedLoopsRunEachTaskOnceWhateverTheExecutorDoes(Optional<Executor> executor) {
    try (Workers workers = new Workers(executor, 4)) {
      Work work = workers.call(Monitor.NONE, false);
      AtomicIntegerArray runs = new AtomicIntegerArray(40 * 50);
      work.parallel(40, i -> work.parallel(50, j -> runs.incrementAndGet(i * 50 + j)));
      assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
    }
  }

  @Test
  void aHelpersFailureReachesTheCaller() {
    try (Workers workers = new Workers(Optional.empty(), 2)) {
      Thread caller = Thread.currentThread();
      Phaser bothStarted = new Phaser(2);
      IntConsumer task =
          i -> {
            bothStarted.arriveAndAwaitAdvance();
            if (!Thread.currentThread().equals(caller)) {
              throw new NumericalException("on the helper");
            }
          };
      assertThatThrownBy(() -> workers.call(Monitor.NONE, false).parallel(2, task))
          .hasMessage("on the helper");
    }
  }

  @Test
  void aLazyValueIsTriedAgainAfterAFailureAndThenKept() {
    AtomicInteger calls = new AtomicInteger();
    Lazy<Integer> lazy = new Lazy<>(work -> 10 / calls.getAndIncrement());
    assertThatThrownBy(() -> lazy.get(Work.SERIAL)).isInstanceOf(ArithmeticException.class);
    assertThat(List.of(lazy.get(Work.SERIAL), lazy.get(Work.SERIAL))).containsOnly(10);
  }
}
