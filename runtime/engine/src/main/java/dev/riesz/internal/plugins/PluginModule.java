package dev.riesz.internal.plugins;

import com.google.inject.AbstractModule;
import com.google.inject.Binding;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.name.Named;
import com.google.inject.name.Names;
import dev.riesz.PluginInfo;
import dev.riesz.PluginKind;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Plugin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Binds each plugin that was found to its interface and its name, as in {@code @Named("gmres")
 * KrylovSolver}. The catalog is then read back from the injector, so a host's module adds or
 * replaces a plugin by binding such a key.
 */
public final class PluginModule extends AbstractModule {
  private final LoadedPlugins found;

  /** Finds the plugins, as {@link PluginDiscovery#discover} does. */
  public PluginModule(List<Path> folders, List<Plugin> instances) {
    found = PluginDiscovery.load(folders, instances);
  }

  /** Closes the plugins' jars, for a runtime that failed to start. */
  public void release() {
    found.close();
  }

  @Override
  protected void configure() {
    for (PluginInfo info : found.all()) {
      // A name that is used twice stays unbound, and is an error only for whoever asks for it.
      if (found.all().stream().filter(other -> sameName(info, other)).count() == 1) {
        bindByName(info.kind().type(), info);
      }
    }
    Provider<Injector> injector = getProvider(Injector.class);
    Provider<PluginCatalog> catalog = () -> catalog(injector.get());
    bind(PluginCatalog.class).toProvider(catalog).in(Scopes.SINGLETON);
  }

  private <T> void bindByName(Class<T> type, PluginInfo info) {
    binder()
        .withSource(info.origin())
        .bind(Key.get(type, Names.named(info.plugin().name())))
        .toProvider(com.google.inject.util.Providers.of(type.cast(info.plugin())));
  }

  private PluginCatalog catalog(Injector injector) {
    List<PluginInfo> bound = new ArrayList<>();
    for (PluginKind kind : PluginKind.values()) {
      for (Binding<? extends Plugin> binding :
          injector.findBindingsByType(TypeLiteral.get(kind.type()))) {
        if (binding.getKey().getAnnotation() instanceof Named named) {
          bound.add(describe(kind, named.value(), binding.getProvider().get()));
        }
      }
    }
    Stream<PluginInfo> unbound =
        found.all().stream()
            .filter(info -> bound.stream().noneMatch(other -> sameName(info, other)));
    return found.withPlugins(Stream.concat(bound.stream(), unbound).toList());
  }

  private PluginInfo describe(PluginKind kind, String name, Plugin plugin) {
    PluginInfo info =
        found.all().stream()
            .filter(known -> known.kind() == kind && known.plugin().equals(plugin))
            .findFirst()
            .orElseGet(() -> PluginDiscovery.hosted(kind, plugin));
    if (!plugin.name().equals(name)) {
      throw new BadInputException(
          "The %s bound as '%s' calls itself '%s'. Bind it under its own name."
              .formatted(kind, name, plugin.name()));
    }
    return info;
  }

  private static boolean sameName(PluginInfo one, PluginInfo other) {
    return one.kind() == other.kind() && one.plugin().name().equals(other.plugin().name());
  }
}
