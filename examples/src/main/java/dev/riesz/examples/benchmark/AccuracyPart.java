package dev.riesz.examples.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The time to reach a given error, beside SUPG in FreeFEM. */
final class AccuracyPart {
  private static final String FREEFEM = "FreeFem++";
  private static final double RING_ERROR = 1e-3;

  /** Of Hemker's upper interior layer at x = 4, from u = 0.9 to u = 0.1, as published. */
  private static final double WIDTH = 0.0723;

  private static final double WIDTH_ERROR = 0.05;

  // The samples of u(4, y), which supg.edp takes as well.
  private static final int SAMPLES = 201;
  private static final double FIRST_SAMPLE = 0.7;
  private static final double SPACING = 0.004;

  /** Each attempt has this many times the unknowns of the one before. */
  private static final double STEP = Math.sqrt(2);

  private static final int MOST_ATTEMPTS = 12;

  /** Runs one program, at a multiple of its smallest size. */
  private interface Attempt {
    Command at(double multiple) throws IOException;
  }

  private interface Measure {
    double error(Command command) throws IOException;
  }

  private final Bench bench;
  private final List<List<String>> rows = new ArrayList<>();
  private final boolean rival;

  private AccuracyPart(Bench bench) {
    this.bench = bench;
    rival = Command.starts(bench.folder, supg("ring", 0.5, 0).toArray(String[]::new));
    if (!rival) {
      bench.say("FreeFEM is not installed, so SUPG is left out. On Debian, install freefem++.");
    }
  }

  static void run(Bench bench) throws IOException {
    AccuracyPart part = new AccuracyPart(bench);
    for (Subject ring : bench.chosen(Subject.benchmarkCase("ring"))) {
      part.ring(ring);
    }
    for (Subject hemker : bench.chosen(Subject.benchmarkCase("hemker-mesh"))) {
      part.hemker(hemker);
    }
    bench.table(
        "Time to a given error",
        "Whole commands, with quadratic elements on triangles. Each row is the first of a series of sizes, a factor of √2 apart, to reach the aim: a relative L² error of 0.1% on the ring, and the published width of Hemker's layer to 5%.",
        List.of("Problem", "Mesh", "Method", "Unknowns", "Error, %", "Seconds"),
        part.rows);
  }

  private void ring(Subject ring) throws IOException {
    Measure measure = command -> command.number("errorL2");

    if (bench.hasGmsh()) {
      compare(
          List.of("ring", "uniform"),
          measure,
          RING_ERROR,
          size -> solve(ring.with("mesh.file=" + bench.mesh("square", 2, 0.5 / Math.sqrt(size)))),
          size -> bench.run(supg("ring", 0.025 / Math.sqrt(size), 0)));
    }
    Subject coarse = ring.with("mesh.file=" + Subject.benchmarkFile("square.msh"));
    compare(
        List.of("ring", "adapted"),
        measure,
        RING_ERROR,
        size -> solve(coarse.with("adapt.max-unknowns=" + (int) (4000 * size))),
        size -> bench.run(supg("ring", 0.05, (int) (2000 * size))));
  }

  private void hemker(Subject hemker) throws IOException {
    String[] probes =
        IntStream.range(0, SAMPLES)
            .mapToObj(i -> "--probe=4," + (FIRST_SAMPLE + SPACING * i))
            .toArray(String[]::new);
    compare(
        List.of("hemker-mesh", "adapted"),
        command -> Math.abs(layerWidth(command.numbers("value"), SPACING) / WIDTH - 1),
        WIDTH_ERROR,
        size -> solve(hemker.with("adapt.max-unknowns=" + (int) (8000 * size)), probes),
        size -> bench.run(supg("hemker", 0.5, (int) (3000 * size))));
  }

  private void compare(List<String> title, Measure measure, double aim, Attempt ours, Attempt supg)
      throws IOException {
    bench.note("Refining " + String.join(", ", title));
    rows.add(Bench.joined(title, firstToReach("Riesz", ours, measure, aim)));
    if (rival) {
      rows.add(Bench.joined(title, firstToReach("SUPG in FreeFEM", supg, measure, aim)));
    }
  }

  private static List<String> firstToReach(
      String method, Attempt attempt, Measure measure, double aim) throws IOException {
    for (int step = 0; step < MOST_ATTEMPTS; step++) {
      Command command = attempt.at(Math.pow(STEP, step));
      double error = measure.error(command);
      if (error <= aim) {
        return List.of(
            method,
            Integer.toString((int) command.number("trialSize")),
            Spread.figure(100 * error),
            Spread.figure(command.seconds()));
      }
    }
    return List.of(method, "–", "not reached", "–");
  }

  /** From u = 0.9 to u = 0.1 in evenly spaced, falling samples; NaN if they do not span that. */
  static double layerWidth(double[] samples, double spacing) {
    return spacing * (crossing(samples, 0.1) - crossing(samples, 0.9));
  }

  private static double crossing(double[] samples, double level) {
    for (int i = 1; i < samples.length; i++) {
      if (samples[i - 1] >= level && samples[i] < level) {
        return i - 1 + (samples[i - 1] - level) / (samples[i - 1] - samples[i]);
      }
    }
    return Double.NaN;
  }

  private Command solve(Subject subject, String... more) throws IOException {
    return bench.command(Bench.joined(subject.command("solve", "--json"), List.of(more)));
  }

  static List<String> supg(String problem, double cellSize, int unknowns) {
    return List.of(
        FREEFEM,
        "-nw",
        "-v",
        "0",
        Subject.benchmarkFile("supg.edp").toString(),
        "-case",
        problem,
        "-size",
        Double.toString(cellSize),
        "-unknowns",
        Integer.toString(unknowns));
  }
}
