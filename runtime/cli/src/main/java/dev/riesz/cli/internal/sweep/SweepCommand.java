package dev.riesz.cli.internal.sweep;

import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.api.BadInputException;
import dev.riesz.api.problem.Problem;
import dev.riesz.cli.internal.command.Arguments;
import dev.riesz.cli.internal.command.CommonOptions;
import dev.riesz.cli.internal.command.ExitCode;
import dev.riesz.cli.internal.command.InputFiles;
import dev.riesz.cli.internal.command.SettingOptions;
import dev.riesz.cli.internal.solve.Loads;
import dev.riesz.cli.internal.terminal.ProgressDisplay;
import dev.riesz.cli.internal.terminal.Terminal;
import dev.riesz.internal.Internals;
import dev.riesz.internal.study.Cluster;
import dev.riesz.internal.study.FieldGrid;
import dev.riesz.internal.study.Journal;
import dev.riesz.internal.study.Moments;
import dev.riesz.internal.study.Observables;
import dev.riesz.internal.study.PointSet;
import dev.riesz.internal.study.Study;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
    description = "Solve at many points, and write a row for each.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  riesz sweep eriksson-johnson -p epsilon=1e-6:1:200:log --probe 0.9,0.5 -o runs.csv",
      "  riesz sweep ej.riesz --samples 100000 -o runs.csv -o study.html --resume"
    })
public final class SweepCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      paramLabel = "TARGET",
      description = "A problem name, a case file (.toml) or a model (.riesz).")
  String target = "";

  @Mixin PointOptions points = new PointOptions();

  @Option(
      names = "--probe",
      paramLabel = "X,Y",
      order = 10,
      description = "Add a column with the solution at a position; repeatable.")
  List<String> probes = new ArrayList<>();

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
      description =
          "Repeatable: .csv for the rows, .vtu or .png for the field's mean and standard deviation, .html for a report. Without one, the rows are printed.")
  List<Path> outputs = new ArrayList<>();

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
    List<double[]> positions = probes.stream().map(Arguments::probe).toList();
    if (resume && outputs.isEmpty()) {
      throw new BadInputException("--resume needs the study's files. Give the same -o as before.");
    }
    Optional<Cluster> cluster = Solving.cluster(master);
    try (Riesz riesz = common.open();
        PointOptions options = points;
        ProgressDisplay progress = terminal.progress()) {
      Model model = riesz.model(target, settings.overrides());
      try (StudyFiles files = new StudyFiles(outputs, inputs(model))) {
        PointSet chosen = options.points(model.parameters(), terminal::warn);
        if (options.isEmpty() && loads == null) {
          throw new BadInputException(
              "A sweep needs points. Give -p NAME=from:to:count, --samples N or --from FILE.csv.");
        }
        Solving.requireSomeValidPoint(model, chosen);

        Study study =
            new Study(Internals.identity(model), chosen, observables(model, positions, files));
        Solving solving = new Solving(riesz, this, model, chosen.size(), cluster, progress);
        StudyReport report = new StudyReport(model, study, options.defaults(model.parameters()));
        run(study, solving, files, report);
        report.print(terminal, common.json(), outputs, (System.nanoTime() - began) / 1e9);
        return report.summary().failed() == 0 ? 0 : ExitCode.FAILED;
      }
    }
  }

  private List<Path> inputs(Model model) {
    List<Path> inputs = new ArrayList<>(InputFiles.of(target, model.settings()));
    Stream.of(points.table, loads).filter(Objects::nonNull).forEach(inputs::add);
    return inputs;
  }

  private Observables observables(Model model, List<double[]> positions, StudyFiles files) {
    // A problem that cannot be assembled is one error, and not a failed row at every point.
    Problem problem = model.problem();
    positions.forEach(position -> Arguments.checkProbe(model, position));
    files.check(model);
    return new Observables(
        positions,
        loads == null ? List.of() : Loads.read(loads, model),
        files.needField()
            ? Optional.of(
                new FieldGrid(
                    problem.evaluator().map(e -> e.tessellation().axes()).orElse(List.of())))
            : Optional.empty());
  }

  private void run(Study study, Solving solving, StudyFiles files, StudyReport report) {
    if (outputs.isEmpty()) {
      Optional<Terminal> printed =
          common.json() ? Optional.empty() : Optional.of(common.terminal());
      try (CsvRows rows = new CsvRows(RowFormat.of(study), List.of(), printed)) {
        study.run(solving, Optional.empty(), List.of(rows, report.summary()), solving.work());
      }
      return;
    }
    Thread hint =
        new Thread(
            () ->
                common
                    .terminal()
                    .tell("Stopped. Repeat the command with --resume to finish the study."));
    try (Journal journal = Journal.open(files.journal(), study, resume)) {
      Runtime.getRuntime().addShutdownHook(hint);
      boolean finished = resume && recover(study, journal, solving, files);
      report.resumedAfter(journal.points());
      Moments field;
      try (CsvRows rows =
          new CsvRows(RowFormat.of(study), files.claimedTables(), Optional.empty())) {
        field =
            (finished ? study.withoutField() : study)
                .run(
                    solving, Optional.of(journal), List.of(rows, report.summary()), solving.work());
      }
      if (!finished) {
        files.writeResults(report, field, journal, common);
      }
      journal.finish();
    } finally {
      withdraw(hint);
    }
  }

  private static void withdraw(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ignored) {
      // The JVM is stopping, and the hook is already running.
    }
  }

  /** Takes up what an earlier run left, and says whether that run had written everything. */
  private boolean recover(Study study, Journal journal, Solving solving, StudyFiles files) {
    if (!journal.resumed()) {
      files.tables().stream()
          .filter(Files::isRegularFile)
          .findFirst()
          .ifPresent(table -> new EarlierRows(table, study).copyTo(journal, solving::model));
    }
    long total = study.points().size();
    boolean finished = !journal.resumed() && journal.points() == total && files.allExist();
    common
        .terminal()
        .tell(
            finished
                ? "This study is already finished."
                : journal.points() == 0
                    ? "There are no rows to resume from, so the study starts at its first point."
                    : "Resuming after %s of %s points.".formatted(journal.points(), total));
    return finished;
  }
}
