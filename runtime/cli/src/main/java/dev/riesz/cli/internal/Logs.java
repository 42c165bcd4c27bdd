package dev.riesz.cli.internal;

import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Silences the logs, or shows them on standard error for {@code --debug}. */
final class Logs {
  /** Held here, because a logger that nobody refers to is collected along with its settings. */
  private static final Logger OURS = Logger.getLogger("dev.riesz");

  private Logs() {}

  static void silence() {
    LogManager.getLogManager().reset();
  }

  static void show() {
    Handler handler = new ConsoleHandler();
    handler.setLevel(Level.FINE);
    handler.setFormatter(
        new Formatter() {
          @Override
          public String format(LogRecord entry) {
            return "debug: " + formatMessage(entry) + System.lineSeparator();
          }
        });
    OURS.setLevel(Level.FINE);
    OURS.setUseParentHandlers(false);
    OURS.addHandler(handler);
  }
}
