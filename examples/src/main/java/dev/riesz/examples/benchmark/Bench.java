package dev.riesz.examples.benchmark;

import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Load;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.TestNorm;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the parts of one run share: the runtime, the trained models, the peer and the output. */
final class Bench implements AutoCloseable {
  /** Steps of an irrational length never meet a training point, and cover the box evenly. */
  private static final int[] PRIMES = {2, 3, 7, 11, 13, 17, 19, 23};

  final Options options;
  final Clock clock;
  final Riesz riesz;
  final Models models;
  final Path folder;
  private final PrintWriter out;
  private final PrintWriter log;
  private final Map<Subject, Spread> peerTimes = new HashMap<>();
  private @Nullable Peer peer;
  private boolean launched;
  private int failures;

  Bench(Options options, PrintWriter out, PrintWriter log) throws IOException {
    this.options = options;
    this.out = out;
    this.log = log;
    clock = new Clock(options.cpuTime, options.warmUp);
    Path kept = options.models == null ? null : Files.createDirectories(options.models);
    folder = Files.createTempDirectory("riesz-benchmark");
    riesz = Riesz.builder().threads(options.threads).build();
    models = new Models(riesz, options, kept == null ? folder : kept, log);
  }

  void introduce() {
    Runtime runtime = Runtime.getRuntime();
    say(
        "Java %s on %s %s with %s cores and a heap limit of %s GB. Threads used: %s. Times are %s. A figure is the median, with the least and the greatest in brackets."
            .formatted(
                System.getProperty("java.version"),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                runtime.availableProcessors(),
                Spread.figure(runtime.maxMemory() / 1e9),
                options.threads,
                options.cpuTime ? "processor time" : "wall time"));
  }

  /** The subjects that {@code --only} leaves. */
  List<Subject> chosen(Subject... subjects) {
    return Stream.of(subjects)
        .filter(s -> options.only == null || s.name().contains(options.only))
        .toList();
  }

  /** The same, followed by the cases on the command line. */
  List<Subject> chosenAndGiven(Subject... subjects) {

    return chosen(
        Stream.concat(Stream.of(subjects), options.givenCases().stream()).toArray(Subject[]::new));
  }

  /** Points across the whole range, without those that the problem warns of, such as resonances. */
  List<Parameters> points(Model model, int count) {
    List<Parameters> points = new ArrayList<>();
    double[] unit = new double[model.parameters().dimension()];
    for (int k = 1; points.size() < count; k++) {
      for (int axis = 0; axis < unit.length; axis++) {
        unit[axis] = k * Math.sqrt(PRIMES[axis % PRIMES.length]) % 1;
      }
      Parameters point = model.parameters().fromUnit(unit);
      if (k > 10 * count || model.problem().warnings(point).isEmpty()) {
        points.add(point);
      }
    }
    return points;
  }

  List<Parameters> points(Model model) {
    return points(model, options.points);
  }

  Peer peer() throws IOException {
    if (peer == null) {
      Optional<Mumps> mumps = options.ejml ? Optional.empty() : Mumps.compile(folder, options);
      peer = mumps.isPresent() ? mumps.get() : new EjmlPeer(clock);
      if (mumps.isEmpty() && !options.ejml) {
        say(
            "MUMPS or a C compiler is not installed, so the peer is EJML's much slower sparse LU. On Debian, install gcc, libmumps-seq-dev and libopenblas-dev.");
      }
    }
    return peer;
  }

  /** The peer's times for the saddle point, at {@link #points} and with the problem's own load. */
  Spread saddleTimes(Subject subject, Model model) throws IOException {
    return ownLoadTimes(subject, model.problem(), points(model));
  }

  /** Measured once for each subject. */
  Spread ownLoadTimes(Subject subject, Problem problem, List<Parameters> points)
      throws IOException {
    Spread times = peerTimes.get(subject);
    if (times == null) {
      times = peerTimes(subject, problem, points, problem.load());
      peerTimes.put(subject, times);
    }
    return times;
  }

  /** Each point has the G of its own parameter cell, as it has in Riesz. */
  Spread peerTimes(Subject subject, Problem problem, List<Parameters> points, Load load)
      throws IOException {
    note("Running " + peer().name() + " on " + subject.label());
    IdentityHashMap<TestNorm, List<Parameters>> cells = new IdentityHashMap<>();
    for (Parameters point : points) {
      cells.computeIfAbsent(problem.cells().normAt(point), norm -> new ArrayList<>()).add(point);
    }
    Clock shared = new Clock(clock.processor(), clock.warmUp() / cells.size());
    double[] seconds = new double[points.size()];
    for (Map.Entry<TestNorm, List<Parameters>> cell : cells.entrySet()) {
      List<Parameters> own = cell.getValue();
      Spread times =
          new PeerSystem(problem, cell.getKey())
              .time(peer(), shared, own, load, remark -> note(subject.label() + ": " + remark));
      for (int i = 0; i < seconds.length; i++) {
        int at = own.indexOf(points.get(i));
        seconds[i] = at < 0 ? seconds[i] : times.values()[at];
      }
    }
    return new Spread(seconds);
  }

  /** Not trained. */
  Model model(Subject subject) {
    return riesz.model(subject.target(), subject.settings().with(options.settings()));
  }

  /** Runs the product as a user does, on {@code --threads} threads. */
  Command command(List<String> arguments) throws IOException {
    List<String> launcher = List.of(options.launcher().toString());
    if (!launched) {
      note("Running the launcher, which builds the product if it must");
      run(joined(launcher, List.of("list")));
      launched = true;
    }
    return run(joined(joined(launcher, arguments), List.of("--threads=" + options.threads)));
  }

  Command run(List<String> words) throws IOException {
    return Command.run(words, folder, options.cpuTime);
  }

  /** Says so if it is missing. */
  boolean hasGmsh() {
    boolean found = Command.starts(folder, "gmsh", "-version");
    if (!found) {
      say("Gmsh is not installed, so the rows that need it are left out. On Debian, install gmsh.");
    }
    return found;
  }

  /** Meshes one of the benchmark's Gmsh scripts, with its cell size times a scale. */
  Path mesh(String script, int dimension, double scale) throws IOException {
    Path file = folder.resolve(script + "-" + scale + ".msh");
    String source = Subject.benchmarkFile(script + ".geo").toString();
    run(
        List.of(
            "gmsh",
            source,
            "-" + dimension,
            "-clscale",
            Double.toString(scale),
            "-o",
            file.toString()));
    return file;
  }

  /** Counts an answer that did not converge, since its time means nothing. */
  String converged(List<Solution> solutions) {
    return converged(
        (int) solutions.stream().filter(Solution::converged).count(), solutions.size());
  }

  String converged(int count, int of) {
    failures += of - count;
    return count + " of " + of;
  }

  static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  int failures() {
    return failures;
  }

  /** Prints a heading, a sentence on the method, and the rows under their column titles. */
  void table(String heading, String method, List<String> columns, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    say("## " + heading);
    say(method);
    out.println("| " + String.join(" | ", columns) + " |");
    out.println("|" + "---|".repeat(columns.size()));
    rows.forEach(row -> out.println("| " + String.join(" | ", row) + " |"));
    out.println();
  }

  void say(String paragraph) {
    out.println(paragraph);
    out.println();
  }

  void note(String progress) {
    log.println(progress);
  }

  @Override
  public void close() throws IOException {
    riesz.close();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
