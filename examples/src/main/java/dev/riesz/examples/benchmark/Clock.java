package dev.riesz.examples.benchmark;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Times tasks in seconds.
 *
 * @param processor whether to count this thread's processor time, and not the wall's
 * @param warmUp the seconds of untimed repetition before a series
 */
record Clock(boolean processor, double warmUp) {
  private static final int MOST_ROUNDS = 9;

  double time(Runnable task) {
    long start = now();
    task.run();
    return (now() - start) / 1e9;
  }

  /**
   * The median time of each of {@code count} tasks. They run in turn, as in a sweep: untimed until
   * the JVM is warm, and then for as many rounds as fit in that time again.
   */
  Spread series(int count, IntConsumer task) {
    double spent = 0;
    for (int i = 0; i == 0 || spent < warmUp; i++) {
      int next = count - 1 - i % count;
      spent += time(() -> task.accept(next));
    }
    double[][] times = new double[count][MOST_ROUNDS];
    int rounds = 0;
    for (spent = 0; rounds == 0 || (rounds < MOST_ROUNDS && spent < warmUp / 2); rounds++) {
      for (int i = 0; i < count; i++) {
        int next = i;
        times[i][rounds] = time(() -> task.accept(next));
        spent += times[i][rounds];
      }
    }
    int taken = rounds;
    return new Spread(
        Arrays.stream(times)
            .mapToDouble(row -> new Spread(Arrays.copyOf(row, taken)).median())
            .toArray());
  }

  private long now() {
    return processor
        ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
        : System.nanoTime();
  }
}
