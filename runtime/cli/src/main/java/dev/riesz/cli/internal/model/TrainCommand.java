package dev.riesz.cli.internal.model;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.api.BadInputException;
import dev.riesz.api.text.Numbers;
import dev.riesz.cli.internal.command.Arguments;
import dev.riesz.cli.internal.command.CommonOptions;
import dev.riesz.cli.internal.command.InputFiles;
import dev.riesz.cli.internal.command.SettingOptions;
import dev.riesz.cli.internal.output.OutputFile;
import dev.riesz.cli.internal.terminal.ProgressDisplay;
import dev.riesz.cli.internal.terminal.Terminal;
import dev.riesz.output.MeshFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code riesz train}. */
@Command(
    name = "train",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Do the work that all parameter values share, and save it as a model.",
    footer = "%nExample:  riesz train eriksson-johnson -o ej.riesz")
public final class TrainCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      paramLabel = "TARGET",
      description = "A problem from 'riesz list', a case file (.toml), or a model to train anew.")
  String target = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.riesz",
      required = true,
      order = 1,
      description = "The model to write. A further -o FILE.msh saves its mesh.")
  List<Path> outputs = new ArrayList<>();

  @Mixin SettingOptions settings = new SettingOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    long start = System.nanoTime();
    Terminal terminal = common.terminal();
    try (Riesz riesz = common.open();
        ProgressDisplay progress = terminal.progress()) {
      Case trainee = riesz.caseOf(target).with(settings.overrides());
      Map<Boolean, List<Path>> isModel =
          OutputFile.checked(
                  outputs,
                  List.of(".riesz", MeshFile.EXTENSION),
                  InputFiles.of(target, trainee.settings()))
              .stream()
              .collect(
                  Collectors.partitioningBy(
                      output -> output.extension().equals(".riesz"),
                      Collectors.mapping(OutputFile::path, Collectors.toList())));
      Path file = onlyModel(isModel.getOrDefault(true, List.of()));
      List<Path> meshes = isModel.getOrDefault(false, List.of());
      if (!trainee.settings().asMap().containsKey(Arguments.MESH_FILE)) {
        meshes.forEach(mesh -> MeshFile.check(riesz.prepare(trainee), mesh));
      }
      Model model = riesz.train(trainee, progress);
      model.save(file);
      meshes.forEach(mesh -> MeshFile.write(model, mesh));
      double seconds = (System.nanoTime() - start) / 1e9;
      ModelSummary summary = ModelSummary.of(model, file);
      summary.report().warnings().forEach(terminal::warn);
      if (common.json()) {
        terminal.print(summary.json(riesz.warnings()).put("seconds", seconds).toString());
      } else {
        terminal.print("Trained in %s s.".formatted(Numbers.rounded(seconds, 3)));
        summary.print(terminal);
        meshes.forEach(mesh -> terminal.print("Wrote " + mesh));
      }
    }
    return 0;
  }

  private static Path onlyModel(List<Path> models) {
    if (models.size() != 1) {
      throw new BadInputException("Training writes one model. Give -o FILE.riesz exactly once.");
    }
    return models.get(0);
  }
}
