package dev.riesz.cli.internal.model;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.api.text.Numbers;
import dev.riesz.cli.internal.CommonOptions;
import dev.riesz.cli.internal.Inputs;
import dev.riesz.cli.internal.SettingOptions;
import dev.riesz.cli.internal.output.OutputFile;
import dev.riesz.cli.internal.terminal.ProgressDisplay;
import dev.riesz.cli.internal.terminal.Terminal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code riesz train}. */
@Command(
    name = "train",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Do the work that all parameters share, and save it as a model.",
    footer = "%nExample:  riesz train eriksson-johnson -o ej.riesz")
public final class TrainCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      paramLabel = "TARGET",
      description = "A problem's name, a case file (.toml), or a model to train anew.")
  String target = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.riesz",
      required = true,
      order = 1,
      description = "The model to write.")
  @Nullable Path output;

  @Mixin SettingOptions settings = new SettingOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    long start = System.nanoTime();
    Path file = Objects.requireNonNull(output);
    Terminal terminal = common.terminal();
    try (Riesz riesz = common.open();
        ProgressDisplay progress = terminal.progress()) {
      Case trainee = riesz.caseOf(target).with(settings.overrides());
      OutputFile.checked(List.of(file), List.of(".riesz"), Inputs.of(target, trainee.settings()));
      Model model = riesz.train(trainee, progress);
      model.save(file);
      double seconds = (System.nanoTime() - start) / 1e9;
      ModelSummary summary = ModelSummary.of(model, file);
      summary.report().warnings().forEach(terminal::warn);
      if (common.json()) {
        terminal.print(summary.json(riesz.warnings()).put("seconds", seconds).toString());
      } else {
        terminal.print("Trained in %s s.".formatted(Numbers.rounded(seconds, 3)));
        summary.print(terminal);
      }
    }
    return 0;
  }
}
