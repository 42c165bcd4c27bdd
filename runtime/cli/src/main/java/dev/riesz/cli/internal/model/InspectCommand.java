package dev.riesz.cli.internal.model;

import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.cli.internal.command.Arguments;
import dev.riesz.cli.internal.command.CommonOptions;
import dev.riesz.cli.internal.command.SettingOptions;
import dev.riesz.cli.internal.output.OutputFile;
import dev.riesz.cli.internal.output.ShellWords;
import dev.riesz.cli.internal.terminal.ProgressDisplay;
import dev.riesz.cli.internal.terminal.Terminal;
import dev.riesz.output.MeshFile;
import dev.riesz.output.picture.Figure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code riesz inspect}. */
@Command(
    name = "inspect",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Show what a trained model holds.",
    footer = "%nExample:  riesz inspect ej.riesz -p epsilon=1e-6 -o ej.html")
public final class InspectCommand implements Callable<Integer> {
  @CommandLine.Parameters(paramLabel = "MODEL", description = "A trained model (.riesz).")
  String target = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 1,
      description = {
        "A file to write, chosen by its extension; repeatable:",
        ".png .svg .html  the mesh, the blocks of the compressed test",
        "                 functions, and how well the surrogates predict",
        ".msh             the Gmsh mesh"
      })
  List<Path> outputs = new ArrayList<>();

  @Option(
      names = {"-p", "--parameter"},
      paramLabel = "NAME=VALUE",
      order = 2,
      description = "The parameter value for which the blocks are drawn.")
  List<String> parameters = new ArrayList<>();

  @Mixin SettingOptions settings = new SettingOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    Parameters point = Arguments.point(parameters);
    Terminal terminal = common.terminal();
    try (Riesz riesz = common.open();
        ProgressDisplay progress = terminal.progress()) {
      Model model = riesz.model(target, settings.overrides()).monitoredBy(progress);
      if (!model.trained()) {
        throw new BadInputException(
            "'%s' is not a trained model. Make one with: %s"
                .formatted(
                    target, ShellWords.command(List.of("train", target, "-o", "model.riesz"))));
      }
      model.check(point);
      List<OutputFile> files =
          OutputFile.checked(
              outputs,
              List.of(".png", ".svg", ".html", MeshFile.EXTENSION),
              List.of(Path.of(target)));
      ModelSummary summary = ModelSummary.of(model, Path.of(target));
      summary.report().warnings().forEach(terminal::warn);
      files.stream()
          .filter(file -> !file.isPicture())
          .forEach(file -> MeshFile.write(model, file.path()));
      List<OutputFile> pictures = files.stream().filter(OutputFile::isPicture).toList();
      if (!pictures.isEmpty()) {
        draw(summary, point, pictures);
      }
      if (common.json()) {
        terminal.print(summary.json(riesz.warnings()).put("outputs", outputs).toString());
      } else {
        summary.print(terminal);
        terminal.print("Settings:");
        model.settings().toString().lines().forEach(line -> terminal.print("  " + line));
        outputs.forEach(path -> terminal.print("Wrote " + path));
      }
    }
    return 0;
  }

  private static void draw(ModelSummary summary, Parameters point, List<OutputFile> files) {
    Figure.checkDrawable();
    ModelPictures pictures = ModelPictures.at(summary, point);
    for (OutputFile file : files) {
      if (OutputFile.namesPage(file.path())) {
        pictures.page().write(file.path());
      } else {
        pictures.figure().write(file.path());
      }
    }
  }
}
