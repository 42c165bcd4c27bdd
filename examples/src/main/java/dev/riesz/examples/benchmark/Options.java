package dev.riesz.examples.benchmark;

import dev.riesz.Case;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The benchmark's command line. */
@Command(
    name = "examples/run benchmark",
    sortOptions = false,
    showDefaultValues = true,
    description = "Measures Riesz against a sparse direct solver, and prints Markdown tables.")
final class Options {
  @picocli.CommandLine.Parameters(
      paramLabel = "PART",
      description = {
        "sweep: whole sweeps of trained models against the peer",
        "load: a new random load against the peer",
        "gradients: their cost against a plain solve",
        "large: the time and memory of large solves, and of assembly",
        "accuracy: the time to a given error, beside SUPG in FreeFEM",
        "first: short commands, against --baseline if it is given",
        "offline: the cost of training with H",
        "time: a whole run against its first step",
        "operators: hierarchical against factored",
        "compression: forming H with each plugin",
        "kernel: the product with H (only when named)",
        "jmh: the kernels under JMH (only when named)",
        "train: only the models of sweep, into --models (only when named)"
      })
  @Nullable List<Part> named;

  @Option(names = "--elements", paramLabel = "N", description = "Elements along each side in 2D.")
  int elements = 128;

  @Option(names = "--elements-3d", paramLabel = "N", description = "The same in 3D.")
  int elements3d = 24;

  @Option(names = "--samples", paramLabel = "N", description = "The points of the longest sweeps.")
  int samples = 200_000;

  @Option(names = "--points", paramLabel = "N", description = "Parameter points for each row.")
  int points = 11;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "Untimed work before each row.")
  double warmUp = 3;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for Riesz and for the peer.")
  int threads = 1;

  @Option(names = "--cpu-time", description = "Count processor time, for a busy machine.")
  boolean cpuTime;

  @Option(names = "--case", paramLabel = "FILE", description = "A further case, on its own mesh.")
  @Nullable List<Path> cases;

  @Option(names = "--only", paramLabel = "TEXT", description = "Only problems whose name has this.")
  @Nullable String only;

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting for every training.")
  @Nullable List<String> assignments;

  @Option(
      names = "--models",
      paramLabel = "DIR",
      description = "Keep trained models here for later runs.")
  @Nullable Path models;

  @Option(
      names = "--launcher",
      paramLabel = "FILE",
      description = "The riesz command to time, if not this clone's.")
  @Nullable Path launcher;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "The riesz command of another release, to compare with.")
  @Nullable Path baseline;

  @Option(names = "--ejml", description = "Use EJML as the peer even if MUMPS is installed.")
  boolean ejml;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this text.")
  boolean help;

  List<Part> parts() {
    return named == null ? Part.usual() : named;
  }

  Path launcher() {
    return Objects.requireNonNullElse(launcher, Subject.root().resolve("riesz")).toAbsolutePath();
  }

  List<Subject> givenCases() {
    return Objects.requireNonNullElse(cases, List.<Path>of()).stream().map(Subject::of).toList();
  }

  Settings settings() {
    return parse(Objects.requireNonNullElse(assignments, List.of()));
  }

  static Settings parse(List<String> assignments) {
    Settings settings = Settings.none();
    for (String assignment : assignments) {
      settings = settings.with(Case.parseSetting(assignment));
    }
    return settings;
  }

  void check() {
    if (elements < 2
        || elements3d < 1
        || points < 1
        || samples < 1
        || threads < 1
        || !(warmUp >= 0)) {
      throw new BadInputException(
          "A count is too small. Give at least 2 elements, 1 point and 1 thread, and no negative time.");
    }
    settings();
    for (Path program : new Path[] {launcher, baseline}) {
      if (program != null && !(Files.isRegularFile(program) && Files.isExecutable(program))) {
        throw new BadInputException(
            program + " is not a program. Give the path of a riesz script.");
      }
    }
    if (cpuTime && threads > 1) {
      throw new BadInputException("--cpu-time counts one thread only. Leave out --threads.");
    }
  }
}
