package dev.riesz.cli.internal.sweep;

import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.Probe;
import dev.riesz.Riesz;
import dev.riesz.TransientModel;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Settings;
import dev.riesz.cli.internal.command.CommonOptions;
import dev.riesz.cli.internal.command.ExitCode;
import dev.riesz.cli.internal.command.InputFiles;
import dev.riesz.cli.internal.command.SettingOptions;
import dev.riesz.cli.internal.output.OutputFile;
import dev.riesz.cli.internal.output.ShellWords;
import dev.riesz.cli.internal.solve.LoadFile;
import dev.riesz.cli.internal.terminal.ProgressDisplay;
import dev.riesz.cli.internal.terminal.Terminal;
import dev.riesz.output.StudyReport;
import dev.riesz.study.Study;
import dev.riesz.study.StudyResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code riesz sweep}. */
@Command(
    name = "sweep",
    description = "Solve for many parameter values, with a row for each and statistics.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  riesz sweep eriksson-johnson -p epsilon=1e-6:1:200:log --probe 0.9,0.5 -o runs.csv",
      "  riesz sweep ej.riesz --samples 100000 -o runs.csv -o study.html --resume"
    })
public final class SweepCommand implements Callable<Integer> {
  private static final String TABLE = ".csv";

  @CommandLine.Parameters(
      paramLabel = "TARGET",
      description =
          "A problem from 'riesz list', a case file (.toml), or a trained model (.riesz).")
  String target = "";

  @Mixin PointOptions points = new PointOptions();

  @Option(
      names = "--probe",
      paramLabel = "[FIELD@]X,Y",
      order = 10,
      description = "Add a column with the solution at a position; repeatable.")
  List<String> probes = new ArrayList<>();

  @Option(
      names = "--gradient",
      order = 10,
      description = "Add the derivative of each probe and quantity by each parameter.")
  boolean gradient;

  @Option(
      names = "--load",
      paramLabel = "FILE.mtx",
      order = 11,
      description =
          "Use this load in place of the problem's own. Each column gives a row at each point.")
  @Nullable Path loads;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 12,
      description = {
        "A file to write, chosen by its extension; repeatable:",
        ".csv            the rows, which are otherwise printed",
        ".vtu .png .svg  the field's mean and standard deviation",
        ".html           a report"
      })
  List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--no-error-l2",
      order = 11,
      description = "Leave out the error against the exact solution, which needs the whole mesh.")
  boolean withoutErrorL2;

  @Option(names = "--resume", order = 13, description = "Finish the study that this command began.")
  boolean resume;

  @Option(
      names = "--master",
      paramLabel = "URL",
      order = 14,
      description = "Solve on Spark, as in spark://host:7077 or local[4].")
  @Nullable String master;

  @Mixin SettingOptions settings = new SettingOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    long began = System.nanoTime();
    Terminal terminal = common.terminal();
    List<Probe> positions = probes.stream().map(Probe::parse).toList();
    if (resume && outputs.isEmpty()) {
      throw new BadInputException("--resume needs the study's files. Give the same -o as before.");
    }
    try (Riesz riesz = common.open();
        ProgressDisplay progress = terminal.progress()) {
      Study study = open(riesz, progress).monitoredBy(progress).onWarning(terminal::warn);
      positions.forEach(study::probe);
      if (gradient) {
        study.withGradients();
      }
      if (withoutErrorL2) {
        study.withoutErrorL2();
      }
      if (resume) {
        study.resume();
      }
      if (master != null || Boolean.getBoolean("riesz.submitted")) {
        study.onSpark(
            Objects.requireNonNullElse(master, ""),
            common.pluginFolders(),
            common.arguments().contains("--debug"));
      }
      StudyResult result = run(study, terminal);
      new SweepSummary(result, outputs, (System.nanoTime() - began) / 1e9)
          .print(terminal, common.json());
      return result.failed() == 0 ? 0 : ExitCode.FAILED;
    }
  }

  private Study open(Riesz riesz, Monitor progress) {
    Settings overrides = settings.overrides();
    if (riesz.isTransient(target, overrides)) {
      TransientModel model =
          riesz.prepareTransient(riesz.caseOf(target).with(overrides)).monitoredBy(progress);
      return withFiles(Study.of(model, points.points()), model.stage());
    }
    Model model = riesz.model(target, overrides).monitoredBy(progress);
    return withFiles(Study.of(model, points.points()), model);
  }

  private Study withFiles(Study study, Model model) {
    if (points.isEmpty() && loads == null) {
      throw new BadInputException(
          "A sweep needs points. Give -p NAME=from:to:count, --samples N or --from FILE.csv.");
    }
    List<Path> inputs = new ArrayList<>(InputFiles.of(target, model.settings()));
    Stream.of(points.table, loads).filter(Objects::nonNull).forEach(inputs::add);
    List<String> extensions =
        Stream.concat(Stream.of(TABLE), StudyReport.EXTENSIONS.stream()).toList();
    for (OutputFile file : OutputFile.checked(outputs, extensions, inputs)) {
      if (file.extension().equals(TABLE)) {
        study.csv(file.path());
      } else {
        StudyReport.check(model, file.path());
        study.output(file.path(), this::write);
      }
    }
    return loads == null ? study : study.loads(LoadFile.read(loads, model));
  }

  private void write(StudyResult result, Path file) {
    if (OutputFile.namesPage(file)) {
      StudyReport.of(result)
          .page()
          .heading("To repeat this study")
          .code(
              ShellWords.command(
                  common.arguments().stream().filter(word -> !word.equals("--resume")).toList()))
          .code(result.model().settings().toString())
          .write(file);
    } else if (result.converged() > 0) {
      StudyReport.write(result, file);
    }
  }

  private StudyResult run(Study study, Terminal terminal) {
    if (outputs.isEmpty()) {
      return (common.json() ? study : study.onCsv(lines -> print(lines, terminal))).run();
    }
    Thread hint =
        new Thread(
            () -> terminal.tell("Stopped. Repeat the command with --resume to finish the study."));
    Runtime.getRuntime().addShutdownHook(hint);
    try {
      return study.run();
    } finally {
      withdraw(hint);
    }
  }

  private static void print(String lines, Terminal terminal) {
    terminal.print(lines.substring(0, lines.length() - 1));
    if (terminal.out().checkError()) {
      throw new BadInputException(
          "Standard output is closed or full, so the sweep stops. Write the rows with -o FILE.csv.");
    }
  }

  private static void withdraw(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ignored) {
      // The JVM is stopping, and the hook is already running.
    }
  }
}
