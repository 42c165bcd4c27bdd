package dev.riesz.cli.internal.catalog;

import dev.riesz.PluginInfo;
import dev.riesz.Riesz;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.text.Names;
import dev.riesz.cli.internal.command.CommonOptions;
import dev.riesz.cli.internal.output.Json;
import dev.riesz.cli.internal.terminal.Terminal;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code riesz describe}. */
@Command(
    name = "describe",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Show a plugin's parameters and settings, or the settings that all cases share.",
    footer = "%nExample:  riesz describe eriksson-johnson")
public final class DescribeCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      description = "A name from 'riesz list'. Without one, the shared settings.")
  @Nullable String name;

  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    Terminal terminal = common.terminal();
    try (Riesz riesz = common.open()) {
      List<PluginInfo> found = name == null ? List.of() : find(riesz, name);
      if (common.json()) {
        Json json =
            found.isEmpty()
                ? new Json().put("settings", json(riesz.sharedSettings()))
                : json(found.get(0));
        if (found.size() > 1) {
          json.put("others", found.stream().skip(1).map(DescribeCommand::json).toList());
        }
        terminal.print(json.put("warnings", riesz.warnings()).toString());
      } else if (found.isEmpty()) {
        print(riesz.sharedSettings(), terminal);
      } else {
        found.forEach(info -> print(info, terminal));
      }
    }
    return 0;
  }

  /** Plugins of different kinds may share a name. */
  private static List<PluginInfo> find(Riesz riesz, String name) {
    List<PluginInfo> found =
        riesz.plugins().stream().filter(info -> info.plugin().name().equals(name)).toList();
    if (found.isEmpty()) {
      throw new BadInputException(
          Names.unknown(
              "plugin",
              name,
              riesz.plugins().stream().map(info -> info.plugin().name()).distinct().toList()));
    }
    if (found.stream().map(PluginInfo::kind).distinct().count() < found.size()) {
      throw new BadInputException(
          "Several plugins are named '%s', from %s. Remove all but one."
              .formatted(
                  name,
                  found.stream().map(PluginInfo::origin).collect(Collectors.joining(" and "))));
    }
    return found;
  }

  private static void print(PluginInfo info, Terminal terminal) {
    terminal.print("%s, a %s from %s".formatted(info.plugin().name(), info.kind(), info.origin()));
    terminal.print(info.plugin().description());
    if (info.plugin() instanceof ProblemFamily family) {
      terminal.print("\nParameters:");
      terminal.table(
          family.parameters().stream()
              .map(parameter -> List.of(parameter.name(), ParameterText.range(parameter)))
              .toList());
      if (family.acceptsCaseParameters()) {
        terminal.print("  any that the case file declares under [parameters]");
      } else if (family.parameters().isEmpty()) {
        terminal.print("  none");
      }
    }
    terminal.print("");
    print(info.plugin().settings(), terminal);
  }

  private static void print(List<Setting<?>> settings, Terminal terminal) {
    terminal.print(settings.isEmpty() ? "It has no settings." : "Settings:");
    for (Setting<?> setting : settings) {
      terminal.print(
          "  %s%s  (%s)"
              .formatted(
                  setting.key(),
                  setting.defaultValue().map(value -> " = " + Settings.toToml(value)).orElse(""),
                  setting.type()));
      terminal.print("      " + setting.help());
    }
  }

  private static Json json(PluginInfo info) {
    Json json = ListCommand.json(info);
    if (info.plugin() instanceof ProblemFamily family) {
      json.put("parameters", family.parameters().stream().map(ParameterText::json).toList());
    }
    return json.put("settings", json(info.plugin().settings()));
  }

  private static List<Json> json(List<Setting<?>> settings) {
    return settings.stream()
        .map(
            setting ->
                new Json()
                    .put("key", setting.key())
                    .put("type", setting.type())
                    .put("default", setting.defaultValue())
                    .put("help", setting.help()))
        .toList();
  }
}
