package dev.riesz.cli.internal.terminal;

import dev.riesz.Monitor;
import dev.riesz.api.text.Numbers;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One line with the stage, the rate and the time left, once work has lasted a second. */
public final class ProgressDisplay implements Monitor, AutoCloseable {
  private static final long QUIET_MILLIS = 1000;
  private static final long REFRESH_MILLIS = 200;
  private static final int WIDTH = 79;
  private static final int BAR = 14;

  /** The rate counts from a stage's first report, so that resumed work does not inflate it. */
  private record Stage(String name, long firstDone, long firstNanos, long done, long total) {}

  private final Terminal terminal;
  private final boolean shown;
  private final long startNanos = System.nanoTime();
  private final Map<String, Stage> stages = new HashMap<>();
  private final Thread ticker = new Thread(this::tick, "riesz-progress");
  private @Nullable Stage current;
  private boolean closed;

  ProgressDisplay(Terminal terminal, boolean shown) {
    this.terminal = terminal;
    this.shown = shown;
    if (shown) {
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  @Override
  public void progress(String stage, long done, long total) {
    if (shown) {
      update(stage, done, total);
    }
  }

  @Override
  public void announce(String line) {
    terminal.tell(line);
  }

  @Override
  public synchronized void close() {
    closed = true;
    ticker.interrupt();
    terminal.status("");
  }

  private synchronized void update(String name, long done, long total) {
    Stage earlier = stages.get(name);
    current =
        earlier == null || earlier.total() != total || earlier.done() >= total
            ? new Stage(name, done, System.nanoTime(), done, total)
            : new Stage(name, earlier.firstDone(), earlier.firstNanos(), done, total);
    stages.put(name, current);
  }

  private void tick() {
    try {
      Thread.sleep(QUIET_MILLIS);
      while (refresh()) {
        Thread.sleep(REFRESH_MILLIS);
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized boolean refresh() {
    if (!closed) {
      long now = System.nanoTime();
      Stage stage = current;
      terminal.status(
          stage == null || stage.done() >= stage.total()
              ? "Working, " + duration((now - startNanos) / 1e9)
              : line(
                  stage.name(),
                  stage.done(),
                  stage.total(),
                  (stage.done() - stage.firstDone()) * 1e9 / (now - stage.firstNanos())));
    }
    return !closed;
  }

  static String line(String stage, long done, long total, double rate) {
    int filled = (int) Math.max(0, Math.min(BAR, (double) BAR * done / total));
    String figures =
        " [%s%s] %s/%s".formatted("#".repeat(filled), "-".repeat(BAR - filled), done, total);
    if (rate > 0 && Double.isFinite(rate)) {
      figures +=
          ", %s/s, %s left".formatted(Numbers.rounded(rate, 3), duration((total - done) / rate));
    }
    return stage.substring(0, Math.max(0, Math.min(stage.length(), WIDTH - figures.length())))
        + figures;
  }

  private static String duration(double seconds) {
    long whole = (long) Math.ceil(seconds);
    if (whole < 60) {
      return whole + " s";
    }
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole / 60 % 60 + " min";
  }
}
