package dev.riesz.cli.internal.solve;

import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.PluginKind;
import dev.riesz.Probe;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.cli.internal.command.Arguments;
import dev.riesz.cli.internal.command.CommonOptions;
import dev.riesz.cli.internal.command.ExitCode;
import dev.riesz.cli.internal.command.InputFiles;
import dev.riesz.cli.internal.command.Program;
import dev.riesz.cli.internal.command.SettingOptions;
import dev.riesz.cli.internal.output.OutputFile;
import dev.riesz.cli.internal.output.ShellWords;
import dev.riesz.cli.internal.terminal.ProgressDisplay;
import dev.riesz.cli.internal.terminal.Terminal;
import dev.riesz.output.SolveReport;
import dev.riesz.output.picture.Figure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code riesz solve}. Everything that can be refused is checked before the solve begins. */
@Command(
    name = "solve",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Solve for one set of parameter values, or follow a time-dependent case.",
    footer = "%nExample:  riesz solve eriksson-johnson -p epsilon=1e-6 --probe 0.5,0.5 -o u.png")
public final class SolveCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      paramLabel = "TARGET",
      description =
          "A problem from 'riesz list', a case file (.toml), or a trained model (.riesz).")
  String target = "";

  @Option(
      names = {"-p", "--parameter"},
      paramLabel = "NAME=VALUE",
      order = 1,
      description = "The value of a parameter; repeatable. One that is left out takes its default.")
  List<String> parameters = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 2,
      description = {
        "A file to write, chosen by its extension; repeatable:",
        ".png .svg  a picture",
        ".html      a page with the picture and the summary",
        ".vtu       the fields, for ParaView; in time also a .pvd series",
        ".csv       the fields; in time, the probes and quantities",
        ".mtx       the coefficients",
        ".msh       the Gmsh mesh, after any refinement"
      })
  List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--probe",
      paramLabel = "[FIELD@]X,Y",
      order = 3,
      description = "Report the solution, or one field, at a position; repeatable.")
  List<String> probes = new ArrayList<>();

  @Option(
      names = "--gradient",
      order = 3,
      description = "Report the derivative of each probe and quantity by each parameter.")
  boolean gradient;

  @Option(
      names = "--load",
      paramLabel = "FILE.mtx",
      order = 4,
      description = "Right-hand sides to use in place of the problem's own, one in each column.")
  @Nullable Path load;

  @Option(
      names = "--compare",
      paramLabel = "KEY=VALUE,...",
      order = 5,
      description =
          "Solve again with these settings, as in method=galerkin, and show the answers side by side; repeatable.")
  List<String> compare = new ArrayList<>();

  @Mixin TimeOptions time = new TimeOptions();
  @Mixin SettingOptions settings = new SettingOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    Parameters point = Arguments.point(parameters);
    List<Probe> positions = probes.stream().map(Probe::parse).toList();
    if (load != null && !compare.isEmpty()) {
      throw new BadInputException(
          "--compare cannot go with --load, since a load belongs to one test space. Leave one out.");
    }
    // Loading fonts takes about as long as starting the runtime, so the two overlap.
    CompletableFuture<?> drawable =
        outputs.stream().anyMatch(OutputFile::namesPicture)
            ? CompletableFuture.runAsync(Figure::checkDrawable)
            : CompletableFuture.completedFuture(true);
    Terminal terminal = common.terminal();
    try (Riesz riesz = common.open();
        ProgressDisplay progress = terminal.progress()) {
      Solvable subject = open(riesz, Settings.none(), point, progress);
      Model model = subject.model();
      if (subject.inTime().isEmpty()) {
        time.refuse(outputs);
      }
      List<Settings> changes = compare.stream().map(Comparison::parse).toList();
      List<Solvable> others =
          changes.stream().map(change -> open(riesz, change, point, progress)).toList();
      List<Path> inputs = new ArrayList<>(Optional.ofNullable(load).stream().toList());
      List<Model> models =
          Stream.concat(Stream.of(model), others.stream().map(Solvable::model)).toList();
      models.forEach(one -> inputs.addAll(InputFiles.of(target, one.settings())));
      OutputFile.checked(outputs, subject.extensions(), inputs);
      drawable.join();
      List<double[]> loads = load == null ? List.of() : LoadFile.read(load, model);
      models.forEach(one -> positions.forEach(one::check));
      if (gradient) {
        checkDifferentiable(model, positions);
      }
      outputs.stream()
          .filter(file -> !TimeOptions.ends(file, ".pvd"))
          .forEach(file -> SolveReport.check(model, file));

      SolveReport report =
          subject.inTime().isPresent()
              ? time.run(subject.inTime().get(), point, positions, outputs)
              : solveSteady(model, point, loads, positions);
      riesz.warnings().forEach(report::warning);
      unusedTraining(model, report.answers().get(0).solution()).forEach(report::warning);
      unchosen(subject.parameters(), point).ifPresent(report::note);
      if (!others.isEmpty()) {
        List<String> keys =
            changes.stream()
                .flatMap(change -> change.asMap().keySet().stream())
                .distinct()
                .toList();
        List<Setting<?>> declared = declared(riesz, model);
        report.label(Comparison.caption(keys, model, declared));
        for (Solvable other : others) {
          report.compare(
              Comparison.caption(keys, other.model(), declared), other.model(), other.solve(point));
        }
      }
      // The summary comes first, so that a disk that fills up does not cost the figures too.
      if (!common.json()) {
        print(report, terminal);
      }
      report.warnings().stream()
          .filter(line -> !riesz.warnings().contains(line))
          .forEach(terminal::warn);
      outputs.forEach(file -> write(report, file, terminal));
      if (common.json()) {
        terminal.print(SolveJson.of(report, changes, outputs).toString());
      }
      return report.converged() ? 0 : ExitCode.FAILED;
    }
  }

  private static void checkDifferentiable(Model model, List<Probe> probes) {
    if (model.parameters().dimension() == 0) {
      throw new BadInputException(
          "--gradient differentiates by the parameters, and this case has none. Declare one under [parameters].");
    } else if (probes.isEmpty() && model.problem().quantities().isEmpty()) {
      throw new BadInputException(
          "--gradient has nothing to differentiate. Give a --probe, or a [[quantity]] in the case.");
    }
  }

  private static SolveReport solveSteady(
      Model model, Parameters point, List<double[]> loads, List<Probe> probes) {
    SolveReport report =
        SolveReport.of(
            model, loads.isEmpty() ? List.of(model.solve(point)) : model.solve(point, loads));
    probes.forEach(report::probe);
    return report;
  }

  /** A case file may serve {@code train} too, but a {@code --set} is meant for this run. */
  private Stream<String> unusedTraining(Model model, Solution solution) {
    return model.trained() || solution.compression().isPresent()
        ? Stream.empty()
        : settings.overrides().asMap().keySet().stream()
            .filter(key -> key.startsWith("training."))
            .map(key -> key + " has no effect on this solve. Give it to 'riesz train'.");
  }

  private Solvable open(Riesz riesz, Settings changes, Parameters point, Monitor progress) {
    Settings given = settings.overrides().with(changes);
    Solvable subject =
        Solvable.open(
            riesz,
            target,
            gradient ? given.with("online.gradients", true) : given,
            point,
            progress);
    if (load != null && subject.inTime().isPresent()) {
      throw new BadInputException(
          "--load replaces the load of one steady solve, and this case is time-dependent. Give the load in the case.");
    }
    return subject;
  }

  /** A note on the parameters that nobody chose. */
  private static Optional<String> unchosen(ParameterSpace space, Parameters given) {
    List<String> names =
        space.parameters().stream()
            .filter(
                parameter ->
                    parameter.defaultValue().isEmpty() && parameter.min() < parameter.max())
            .map(Parameter::name)
            .filter(name -> !given.asMap().containsKey(name))
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s%s took the middle of its range, since no -p gave a value."
                .formatted(names.size() > 1 ? "Each of " : "", String.join(", ", names)));
  }

  private static void print(SolveReport report, Terminal terminal) {
    terminal.print(report.title());
    terminal.facts(report.facts());
    List<List<String>> table = report.table();
    if (!table.isEmpty()) {
      terminal.print("");
      terminal.table(table);
    }
    report.notes().forEach(terminal::print);
  }

  private void write(SolveReport report, Path file, Terminal terminal) {
    if (OutputFile.namesPage(file)) {
      report
          .page()
          .heading("Repeat this run")
          .paragraph("With Riesz " + Program.version() + ":")
          .code(ShellWords.command(common.arguments()))
          .write(file);
    } else if (!time.wrote(file)) {
      report.write(file);
    }
    if (!common.json()) {
      terminal.print("Wrote " + file);
    }
  }

  private static List<Setting<?>> declared(Riesz riesz, Model model) {
    List<Setting<?>> declared = new ArrayList<>(riesz.sharedSettings());
    riesz.plugins().stream()
        .filter(
            info -> info.kind() != PluginKind.PROBLEM || info.plugin().name().equals(model.name()))
        .forEach(info -> declared.addAll(info.plugin().settings()));
    return declared;
  }
}
