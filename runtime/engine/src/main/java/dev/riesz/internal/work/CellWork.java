package dev.riesz.internal.work;

import dev.riesz.api.Work;
import java.util.function.IntConsumer;

/** The work for one parameter cell of several, whose progress says which. */
public record CellWork(Work outer, int cell, int cells) implements Work {
  @Override
  public void progress(String step, long done, long total) {
    outer.progress("%s, cell %s of %s".formatted(step, cell + 1, cells), done, total);
  }

  @Override
  public void checkCancelled() {
    outer.checkCancelled();
  }

  @Override
  public int threads() {
    return outer.threads();
  }

  @Override
  public void parallel(int count, IntConsumer task) {
    outer.parallel(count, task);
  }
}
