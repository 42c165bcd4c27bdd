package dev.riesz.cli.internal.catalog;

import dev.riesz.PluginInfo;
import dev.riesz.PluginKind;
import dev.riesz.Riesz;
import dev.riesz.cli.internal.command.CommonOptions;
import dev.riesz.cli.internal.output.Json;
import dev.riesz.cli.internal.terminal.Terminal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code riesz list}. */
@Command(
    name = "list",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "List the problems, surrogates, compressors and solvers, with their jars.")
public final class ListCommand implements Callable<Integer> {
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    Terminal terminal = common.terminal();
    try (Riesz riesz = common.open()) {
      if (common.json()) {
        terminal.print(
            new Json()
                .put("plugins", riesz.plugins().stream().map(ListCommand::json).toList())
                .put("warnings", riesz.warnings())
                .toString());
        return 0;
      }
      for (PluginKind kind : PluginKind.values()) {
        riesz.plugins().stream()
            .filter(info -> info.kind() == kind)
            .collect(
                Collectors.groupingBy(PluginInfo::origin, LinkedHashMap::new, Collectors.toList()))
            .forEach(
                (origin, plugins) -> {
                  terminal.print("%ss from %s".formatted(kind, origin));
                  terminal.table(
                      plugins.stream()
                          .map(info -> List.of(info.plugin().name(), info.plugin().description()))
                          .toList());
                  terminal.print("");
                });
      }
      terminal.print("See one's parameters and settings with: riesz describe NAME");
    }
    return 0;
  }

  static Json json(PluginInfo info) {
    return new Json()
        .put("name", info.plugin().name())
        .put("kind", info.kind())
        .put("description", info.plugin().description())
        .put("origin", info.origin());
  }
}
