package dev.riesz.examples.benchmark;

import dev.riesz.api.Parameters;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a user waits for before the first answer: starting the product, and opening a model. */
final class FirstAnswerPart {
  private FirstAnswerPart() {}

  static void run(Bench bench) throws IOException {
    commands(bench);
    opening(bench);
  }

  private static void commands(Bench bench) throws IOException {
    String launcher = Subject.root().resolve("riesz").toAbsolutePath().toString();
    List<String> list = List.of(launcher, "list");
    List<String> solve =
        List.of(launcher, "solve", "eriksson-johnson", "-p", "epsilon=1e-6", "-o", "u.png");
    bench.note("Running the launcher, which builds the product if it must");
    seconds(bench, list);
    seconds(bench, solve);
    double[] listing = new double[bench.options.points];
    double[] solving = new double[listing.length];
    for (int i = 0; i < listing.length; i++) {
      listing[i] = seconds(bench, list);
      solving[i] = seconds(bench, solve);
    }
    bench.table(
        "First answer",
        "Whole processes on all cores, in turn, by the wall clock.",
        List.of(
            "`riesz list`, ms",
            "`riesz " + String.join(" ", solve.subList(1, solve.size())) + "`, ms",
            "Ratio"),
        List.of(
            List.of(
                new Spread(listing).milliseconds(),
                new Spread(solving).milliseconds(),
                new Spread(solving).over(new Spread(listing)).toString())));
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

  private static double seconds(Bench bench, List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(bench.folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    long start = System.nanoTime();
    int status = builder.start().onExit().join().exitValue();
    if (status != 0) {
      throw new IOException(
          String.join(" ", command) + " exited with " + status + ". Run it to see why.");
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
