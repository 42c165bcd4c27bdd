package dev.riesz.cli.internal.scaffold;

import dev.riesz.PluginInfo;
import dev.riesz.PluginKind;
import dev.riesz.Riesz;
import dev.riesz.api.BadInputException;
import dev.riesz.api.text.Names;
import dev.riesz.cli.internal.command.Program;
import dev.riesz.cli.internal.terminal.Terminal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code riesz new}. */
@CommandLine.Command(
    name = "new",
    description = "Write a Maven project for a plugin of your own.",
    footer = {
      "%nExample:",
      "  riesz new problem demo",
      "  mvn -f demo package",
      "  riesz solve demo --plugins demo/target -o u.png"
    })
public final class NewCommand implements Callable<Integer> {
  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec command;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "KIND",
      description = "problem, surrogate, compressor or solver.")
  String kind = "";

  @CommandLine.Parameters(
      index = "1",
      paramLabel = "NAME",
      description = "The plugin's name, such as my-pde, and its new folder. A path may precede it.")
  Path folder = Path.of("");

  @Override
  public Integer call() {
    Project project = new Project(parseKind(), folder);
    refuseBuiltInName(project);
    project.write(ApiJars.ofThisRuntime());

    Terminal terminal = Program.of(Objects.requireNonNull(command)).terminal();
    terminal.print("Wrote %s, where the code is in %s. Next:".formatted(folder, project.source()));
    terminal.print("  mvn -f %s package".formatted(quoted(folder)));
    project.commands(quoted(folder.resolve("target"))).forEach(line -> terminal.print("  " + line));
    return 0;
  }

  private PluginKind parseKind() {
    List<String> kinds = Arrays.stream(PluginKind.values()).map(PluginKind::toString).toList();
    if (!kinds.contains(kind.toLowerCase(Locale.ROOT))) {
      throw new BadInputException(Names.unknown("kind of plugin", kind, kinds));
    }
    return PluginKind.valueOf(kind.toUpperCase(Locale.ROOT));
  }

  private static void refuseBuiltInName(Project project) {
    try (Riesz builtIn = Riesz.open()) {
      for (PluginInfo info : builtIn.plugins()) {
        if (info.kind() == project.kind() && info.plugin().name().equals(project.name())) {
          throw new BadInputException(
              "A %s named '%s' is built in. Choose another name, such as my-%s."
                  .formatted(project.kind(), project.name(), project.name()));
        }
      }
    }
  }

  private static String quoted(Path path) {
    return path.toString().matches("[\\w./\\\\:-]+") ? path.toString() : "\"" + path + "\"";
  }
}
