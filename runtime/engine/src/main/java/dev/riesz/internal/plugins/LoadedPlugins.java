package dev.riesz.internal.plugins;

import dev.riesz.PluginInfo;
import dev.riesz.PluginKind;
import dev.riesz.api.BadInputException;
import dev.riesz.api.text.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The result of discovery. Closing it drops every reference to the plugins and their loaders. */
final class LoadedPlugins implements PluginCatalog {
  private volatile List<PluginInfo> plugins;
  private final List<String> warnings;
  private final List<PluginClassLoader> loaders;

  LoadedPlugins(List<PluginInfo> plugins, List<String> warnings, List<PluginClassLoader> loaders) {
    this.plugins =
        plugins.stream()
            .sorted(Comparator.comparing(PluginInfo::kind).thenComparing(p -> p.plugin().name()))
            .toList();
    this.warnings = List.copyOf(warnings);
    this.loaders = new ArrayList<>(loaders);
  }

  /** Other plugins with the same warnings. The result takes over the closing of the loaders. */
  LoadedPlugins withPlugins(List<PluginInfo> others) {
    return new LoadedPlugins(others, warnings, loaders);
  }

  @Override
  public List<PluginInfo> all() {
    return plugins;
  }

  @Override
  public PluginInfo require(PluginKind kind, String name) {
    List<PluginInfo> ofKind = plugins.stream().filter(p -> p.kind() == kind).toList();
    List<PluginInfo> named = ofKind.stream().filter(p -> p.plugin().name().equals(name)).toList();
    if (named.isEmpty()) {
      List<String> known = ofKind.stream().map(p -> p.plugin().name()).distinct().toList();
      throw new BadInputException(
          Names.unknown(kind.toString(), name, known)
              + " If it comes from a jar, add the jar's folder with --plugins.");
    }
    if (named.size() > 1) {
      throw new BadInputException(
          "More than one %s is named '%s': in %s. Remove or rename all but one."
              .formatted(
                  kind,
                  name,
                  named.stream().map(PluginInfo::origin).collect(Collectors.joining(" and in "))));
    }
    return named.get(0);
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public synchronized void close() {
    plugins = List.of();
    IOException failure = null;
    for (PluginClassLoader loader : loaders) {
      try {
        loader.close();
      } catch (IOException e) {
        failure = e;
      }
    }
    loaders.clear();
    if (failure != null) {
      throw new UncheckedIOException("A plugin's jar could not be closed.", failure);
    }
  }
}
