package dev.riesz.internal.plugins;

import dev.riesz.PluginInfo;
import dev.riesz.PluginKind;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Plugin;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Gathers a runtime's plugins. One that cannot be used costs a warning, and the rest still load.
 */
public final class PluginDiscovery {
  private final List<PluginInfo> plugins = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<PluginClassLoader> loaders = new ArrayList<>();
  private final Set<String> classPathProviders = new HashSet<>();

  private PluginDiscovery() {}

  /**
   * Finds the plugins on the runtime's own class path, in a host's instances, and in folders of
   * jars. A folder that cannot be listed, or an instance that cannot be used, is bad input.
   */
  public static PluginCatalog discover(List<Path> folders, List<Plugin> instances) {
    return load(folders, instances);
  }

  static LoadedPlugins load(List<Path> folders, List<Plugin> instances) {
    PluginDiscovery discovery = new PluginDiscovery();
    discovery.addClassPath();
    instances.stream().distinct().forEach(discovery::addInstance);
    PluginSource.in(folders, discovery.warnings::add).forEach(discovery::addSource);
    return new LoadedPlugins(discovery.plugins, discovery.warnings, discovery.loaders);
  }

  private void addClassPath() {
    Providers found = Providers.load(PluginDiscovery.class.getClassLoader(), type -> true);
    for (Providers.Found provider : found.plugins()) {
      Class<?> type = provider.plugin().getClass();
      classPathProviders.add(type.getName());
      String origin =
          location(type)
              .map(path -> (Files.isDirectory(path) ? path : path.getFileName()).toString())
              .orElse("the class path");
      plugins.add(new PluginInfo(provider.kind(), provider.plugin(), origin));
    }
    found.faults().forEach(fault -> warnings.add("Skipped a plugin on the class path: " + fault));
  }

  private void addInstance(Plugin plugin) {
    String type = plugin.getClass().getName();
    List<PluginKind> kinds =
        Arrays.stream(PluginKind.values()).filter(kind -> kind.type().isInstance(plugin)).toList();
    if (kinds.isEmpty()) {
      throw new BadInputException(
          type
              + " is no kind of plugin. Implement ProblemFamily, AdmissibilitySurrogate, BlockCompressor or KrylovSolver.");
    }
    List<PluginInfo> hosted = kinds.stream().map(kind -> hosted(kind, plugin)).toList();
    // A host that also lists the class as a service means one plugin, not two.
    plugins.removeIf(
        known ->
            known.plugin().getClass() == plugin.getClass()
                && classPathProviders.contains(type)
                && known.plugin().name().equals(plugin.name()));
    plugins.addAll(hosted);
  }

  /** Describes a host's own instance. One that cannot be used is bad input. */
  static PluginInfo hosted(PluginKind kind, Plugin plugin) {
    Faults.inDeclarations(plugin)
        .ifPresent(
            fault -> {
              throw new BadInputException(fault);
            });
    return new PluginInfo(kind, plugin, "the host's " + plugin.getClass().getName());
  }

  private void addSource(PluginSource source) {
    PluginClassLoader loader = new PluginClassLoader(source);
    loaders.add(loader);
    // A fat jar may hold copies of the built-in plugins, with their services files.
    Providers found = Providers.load(loader, type -> !classPathProviders.contains(type.getName()));
    for (Providers.Found provider : found.plugins()) {
      String origin = source.jarAt(location(provider.plugin().getClass())).toString();
      plugins.add(new PluginInfo(provider.kind(), provider.plugin(), origin));
    }
    if (!found.faults().isEmpty()) {
      warnings.add(
          "Skipped %s%s: %s"
              .formatted(
                  found.plugins().isEmpty() ? "" : "part of ",
                  source,
                  String.join(" Also, ", found.faults())));
    } else if (found.plugins().isEmpty()) {
      warnings.add(
          "Skipped %s: %s"
              .formatted(source, found.passedOver() ? Faults.ONLY_COPIES : Faults.NO_SERVICES));
    }
  }

  private static Optional<Path> location(Class<?> type) {
    CodeSource code = type.getProtectionDomain().getCodeSource();
    URL url = code == null ? null : code.getLocation();
    try {
      return url == null ? Optional.empty() : Optional.of(Path.of(url.toURI()));
    } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException e) {
      return Optional.empty();
    }
  }
}
