package dev.riesz.internal.study;

import dev.riesz.Monitor;
import dev.riesz.study.StudyRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Who hears of a study while it runs. What nobody listens for is kept for the result. */
public final class Listeners {
  private final Monitor monitor;
  private final List<Consumer<StudyRow>> rows;
  private final List<Consumer<String>> printers;
  private final List<String> kept = new ArrayList<>();
  private final Consumer<String> warnings;

  public Listeners(
      Monitor monitor,
      List<Consumer<StudyRow>> rows,
      List<Consumer<String>> printers,
      Optional<Consumer<String>> warnings) {
    this.monitor = monitor;
    this.rows = rows;
    this.printers = printers;
    this.warnings = warnings.orElse(kept::add);
  }

  Monitor monitor() {
    return monitor;
  }

  List<Consumer<String>> printers() {
    return printers;
  }

  RowSink rowSink(Columns columns) {
    return row -> rows.forEach(listener -> listener.accept(new NamedRow(row, columns)));
  }

  void warn(String message) {
    warnings.accept(message);
  }

  List<String> keptWarnings() {
    return kept;
  }
}
