package dev.riesz.cli.internal.solve;

import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.PluginKind;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.cli.internal.Arguments;
import dev.riesz.cli.internal.CommonOptions;
import dev.riesz.cli.internal.Inputs;
import dev.riesz.cli.internal.Main;
import dev.riesz.cli.internal.SettingOptions;
import dev.riesz.cli.internal.output.OutputFile;
import dev.riesz.cli.internal.picture.Figure;
import dev.riesz.cli.internal.terminal.ProgressDisplay;
import dev.riesz.cli.internal.terminal.Terminal;
import dev.riesz.internal.Internals;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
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
    description = "Solve at one parameter point.",
    footer = "%nExample:  riesz solve eriksson-johnson -p epsilon=1e-6 --probe 0.5,0.5 -o u.png")
public final class SolveCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      paramLabel = "TARGET",
      description = "A problem's name, a case file (.toml) or a model (.riesz).")
  String target = "";

  @Option(
      names = {"-p", "--parameter"},
      paramLabel = "NAME=VALUE",
      order = 1,
      description = "The value of a parameter.")
  List<String> parameters = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 2,
      description = "Write .png, .html, .vtu, .csv, or .mtx for the coefficients.")
  List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--probe",
      paramLabel = "X,Y",
      order = 3,
      description = "Report the solution at a position.")
  List<String> probes = new ArrayList<>();

  @Option(
      names = "--load",
      paramLabel = "FILE.mtx",
      order = 4,
      description = "Use this load instead; each column is one.")
  @Nullable Path load;

  @Option(
      names = "--compare",
      paramLabel = "KEY=VALUE,...",
      order = 5,
      description = "Solve with these settings too, and show both.")
  List<String> compare = new ArrayList<>();

  @Mixin SettingOptions settings = new SettingOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    Parameters point = Arguments.point(parameters);
    List<double[]> positions = probes.stream().map(Arguments::probe).toList();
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
      Model model = open(riesz, Settings.none(), point, progress);
      List<Settings> changes = compare.stream().map(Comparison::parse).toList();
      List<Model> others =
          changes.stream().map(change -> open(riesz, change, point, progress)).toList();
      List<Path> inputs = new ArrayList<>(Optional.ofNullable(load).stream().toList());
      List<Model> models = Stream.concat(Stream.of(model), others.stream()).toList();
      models.forEach(one -> inputs.addAll(Inputs.of(target, one.settings())));
      List<OutputFile> files = OutputFile.checked(outputs, SolutionFiles.EXTENSIONS, inputs);
      drawable.join();
      List<double[]> loads = load == null ? List.of() : Loads.read(load, model);
      models.forEach(one -> positions.forEach(position -> Arguments.checkProbe(one, position)));
      files.forEach(file -> SolutionFiles.check(file, model));

      List<Solution> solutions =
          loads.isEmpty() ? List.of(model.solve(point)) : model.solve(point, loads);
      List<String> unused = unusedTraining(model, solutions.get(0)).toList();
      unused.forEach(terminal::warn);
      SolveRun run =
          new SolveRun(
              solutions.stream().map(solution -> new Answer(model, solution)).toList(),
              IntStream.range(0, others.size())
                  .mapToObj(
                      i ->
                          new Comparison(
                              changes.get(i),
                              new Answer(others.get(i), others.get(i).solve(point))))
                  .toList(),
              declared(riesz, model),
              point,
              positions,
              Stream.concat(riesz.warnings().stream(), unused.stream()).toList(),
              common.arguments());
      return report(run, files, terminal);
    }
  }

  /** A case file may serve {@code train} too, but a {@code --set} is meant for this run. */
  private Stream<String> unusedTraining(Model model, Solution solution) {
    return model.trained() || solution.compression().isPresent()
        ? Stream.empty()
        : settings.overrides().asMap().keySet().stream()
            .filter(key -> key.startsWith("training."))
            .map(key -> key + " has no effect on this solve. Give it to 'riesz train'.");
  }

  private Model open(Riesz riesz, Settings changes, Parameters point, Monitor progress) {
    Model model =
        Internals.open(riesz, target, settings.overrides().with(changes)).monitoredBy(progress);
    Internals.check(model, point);
    return model;
  }

  private int report(SolveRun run, List<OutputFile> files, Terminal terminal) {
    // The summary comes first, so that a disk that fills up does not cost the figures too.
    if (!common.json()) {
      Summary.print(run, terminal);
    }
    run.warnings().forEach(terminal::warn);
    for (OutputFile file : files) {
      SolutionFiles.write(run, file);
      if (!common.json()) {
        terminal.print("Wrote " + file.path());
      }
    }
    if (common.json()) {
      terminal.print(SolveJson.of(run, files).toString());
    }
    return run.failure().isEmpty() ? 0 : Main.FAILED;
  }

  private static List<Setting<?>> declared(Riesz riesz, Model model) {
    List<Setting<?>> declared = new ArrayList<>(Internals.coreSettings());
    riesz.plugins().stream()
        .filter(
            info -> info.kind() != PluginKind.PROBLEM || info.plugin().name().equals(model.name()))
        .forEach(info -> declared.addAll(info.plugin().settings()));
    return declared;
  }
}
