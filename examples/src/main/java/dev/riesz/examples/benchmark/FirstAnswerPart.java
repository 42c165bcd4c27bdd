package dev.riesz.examples.benchmark;

import dev.riesz.api.Parameters;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a user waits for before the first answer: starting the product, and opening a model. */
final class FirstAnswerPart {
  private FirstAnswerPart() {}

  static void run(Bench bench) throws IOException {
    commands(bench);
    opening(bench);
  }

  private static void commands(Bench bench) throws IOException {
    Subject glazing = Subject.formulas("double-glazing", Math.max(2, bench.options.elements / 2));
    List<Path> launchers = new ArrayList<>(List.of(bench.options.launcher()));
    if (bench.options.baseline != null) {
      launchers.add(bench.options.baseline.toAbsolutePath());
    }
    bench.note("Timing short commands, after the launcher has built the product if it must");
    List<String> picture =
        List.of("solve", "eriksson-johnson", "-p", "epsilon=1e-6", "-o", "u.png");
    int repeats = bench.options.points;
    inTurn(bench, launchers, picture, 1);
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("`list`, s", inTurn(bench, launchers, List.of("list"), repeats)));
    rows.add(
        row("`" + String.join(" ", picture) + "`, s", inTurn(bench, launchers, picture, repeats)));
    for (Subject subject : bench.chosen(glazing)) {
      rows.add(
          row(
              "`solve` of " + subject.label() + ", s",
              inTurn(bench, launchers, subject.command("solve"), repeats)));
      List<Spread> seconds = new ArrayList<>();
      List<Spread> sizes = new ArrayList<>();
      Path model = bench.folder.resolve("default.riesz");
      for (Path launcher : launchers) {
        seconds.addAll(
            inTurn(bench, List.of(launcher), subject.command("train", "--output=" + model), 1));
        sizes.add(new Spread(Files.size(model) / 1e6));
        Files.delete(model);
      }
      rows.add(row("`train` of " + subject.label() + ", s", seconds));
      rows.add(row("Its model, MB", sizes));
    }
    bench.table(
        "Whole commands",
        "With default settings, on all cores.",
        launchers.size() == 1
            ? List.of("Command", "Riesz")
            : List.of("Command", "Riesz", "Baseline", "Ratio"),
        rows);
  }

  /** The launchers take turns, so that a change in the machine's load meets them alike. */
  private static List<Spread> inTurn(
      Bench bench, List<Path> launchers, List<String> arguments, int repeats) throws IOException {
    double[][] seconds = new double[launchers.size()][repeats];
    for (int i = 0; i < repeats; i++) {
      for (int k = 0; k < seconds.length; k++) {
        seconds[k][i] =
            bench.run(Bench.joined(List.of(launchers.get(k).toString()), arguments)).seconds();
      }
    }
    return Stream.of(seconds).map(Spread::new).toList();
  }

  private static List<String> row(String title, List<Spread> figures) {
    List<String> row = new ArrayList<>(List.of(title));
    figures.forEach(figure -> row.add(figure.toString()));
    if (figures.size() > 1) {
      row.add(figures.get(0).over(figures.get(1)).toString());
    }
    return row;
  }

  static void opening(Bench bench) throws IOException {
    Subject subject = Subject.erikssonJohnson(bench.options.elements);
    Clock clock = new Clock(bench.options.cpuTime, bench.options.warmUp / 3);
    int repeats = Math.min(5, bench.options.points);
    List<List<String>> rows = new ArrayList<>();
    for (boolean hierarchy : List.of(true, false)) {
      Models.Training training = bench.models.train(subject, hierarchy);
      Spread reading = clock.series(repeats, i -> read(training.file()));
      Spread opening = clock.series(repeats, i -> bench.riesz.load(training.file()));
      Spread answering =
          clock.series(
              repeats,
              i ->
                  bench.converged(
                      List.of(bench.riesz.load(training.file()).solve(Parameters.none()))));
      rows.add(
          List.of(
              hierarchy ? "yes" : "no",
              Spread.figure(training.bytes() / 1e6),
              reading.milliseconds(),
              opening.milliseconds(),
              opening.over(reading).toString(),
              answering.milliseconds()));
    }
    bench.table(
        "Opening a model",
        "The model of "
            + subject.label()
            + ", from the page cache, in a warm JVM. Reading copies the file into memory.",
        List.of(
            "With H",
            "File, MB",
            "Reading, ms",
            "Opening, ms",
            "Ratio",
            "Opening and one solve, ms"),
        rows);
  }

  private static void read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      List<byte[]> pieces = new ArrayList<>();
      for (boolean more = true; more; ) {
        pieces.add(new byte[1 << 20]);
        more = in.readNBytes(pieces.get(pieces.size() - 1), 0, 1 << 20) > 0;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
