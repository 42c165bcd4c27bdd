package dev.riesz.cli.internal.model;

import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.api.Parameters;
import dev.riesz.cli.internal.command.Arguments;
import dev.riesz.cli.internal.command.CommonOptions;
import dev.riesz.cli.internal.command.InputFiles;
import dev.riesz.cli.internal.command.SettingOptions;
import dev.riesz.cli.internal.output.Json;
import dev.riesz.cli.internal.output.OutputFile;
import dev.riesz.cli.internal.output.ShellWords;
import dev.riesz.cli.internal.terminal.ProgressDisplay;
import dev.riesz.cli.internal.terminal.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code riesz export}. */
@Command(
    name = "export",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Write a problem as Matrix Market files, with a case file that solves them.",
    footer = "%nExample:  riesz export eriksson-johnson -p epsilon=1e-6 -o ej")
public final class ExportCommand implements Callable<Integer> {
  /** The names that an export may write. */
  private static final Pattern WRITTEN =
      Pattern.compile("case\\.toml|G\\.mtx|[BL]\\d*\\.mtx|(trial|test)-points\\.csv");

  @CommandLine.Parameters(
      paramLabel = "TARGET",
      description =
          "A problem from 'riesz list', a case file (.toml), or a trained model (.riesz).")
  String target = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      order = 1,
      description = "The folder to write; it is created if need be.")
  @Nullable Path output;

  @Option(
      names = {"-p", "--parameter"},
      paramLabel = "NAME=VALUE",
      order = 2,
      description = "Also write B.mtx and L.mtx, the operator and the load at this value.")
  List<String> parameters = new ArrayList<>();

  @Mixin SettingOptions settings = new SettingOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    Parameters given = Arguments.point(parameters);
    Path folder = Objects.requireNonNull(output);
    Terminal terminal = common.terminal();
    try (Riesz riesz = common.open();
        ProgressDisplay progress = terminal.progress()) {
      Model model = riesz.model(target, settings.overrides()).monitoredBy(progress);
      Optional<Parameters> point =
          parameters.isEmpty() ? Optional.empty() : Optional.of(model.check(given));
      List<Path> inputs = InputFiles.of(target, model.settings());
      replaceable(folder).forEach(name -> OutputFile.refuseInput(folder.resolve(name), inputs));
      List<String> written =
          point.map(mu -> model.export(folder, mu)).orElseGet(() -> model.export(folder)).stream()
              .map(file -> String.valueOf(file.getFileName()))
              .toList();
      if (common.json()) {
        terminal.print(
            new Json()
                .put("problem", model.name())
                .put("parameters", point.map(Parameters::asMap))
                .put("trialSize", model.trialSize())
                .put("testSize", model.testSize())
                .put("folder", folder)
                .put("files", written)
                .put("warnings", riesz.warnings())
                .toString());
      } else {
        terminal.print("Wrote %s to %s".formatted(String.join(", ", written), folder));
        terminal.print(
            "Solve it with: "
                + ShellWords.command(List.of("solve", folder.resolve("case.toml").toString())));
      }
    }
    return 0;
  }

  private static List<String> replaceable(Path folder) {
    return Stream.ofNullable(folder.toFile().list())
        .flatMap(Arrays::stream)
        .filter(WRITTEN.asMatchPredicate())
        .sorted()
        .toList();
  }
}
