package dev.riesz.internal;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.Scopes;
import dev.riesz.api.Plugin;
import dev.riesz.api.RieszException;
import dev.riesz.internal.hierarchical.BlockHierarchyBuilder;
import dev.riesz.internal.hierarchical.HierarchyBuilder;
import dev.riesz.internal.plugins.PluginCatalog;
import dev.riesz.internal.plugins.PluginDiscovery;
import dev.riesz.internal.work.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;

/**
 * Wires one runtime. The bindings are providers, because for constructors Guice generates classes
 * through sun.misc.Unsafe, about which newer JVMs print a warning in the host's terminal.
 */
public final class EngineModule extends AbstractModule {
  private final List<Path> folders;
  private final List<Plugin> instances;
  private final Optional<Executor> executor;
  private final int threads;

  public EngineModule(
      List<Path> folders, List<Plugin> instances, Optional<Executor> executor, int threads) {
    this.folders = folders;
    this.instances = instances;
    this.executor = executor;
    this.threads = threads;
  }

  /** Creates the engine. */
  public Engine start() {
    try {
      return Guice.createInjector(this).getInstance(Engine.class);
    } catch (ProvisionException e) {
      throw e.getCause() instanceof RieszException cause ? cause : e;
    }
  }

  @Override
  protected void configure() {
    binder().requireExplicitBindings();
    Provider<PluginCatalog> plugins = getProvider(PluginCatalog.class);
    Provider<Workers> workers = getProvider(Workers.class);
    Provider<HierarchyBuilder> hierarchies = getProvider(HierarchyBuilder.class);
    single(PluginCatalog.class, () -> PluginDiscovery.discover(folders, instances));
    single(Workers.class, () -> new Workers(executor, threads));
    single(HierarchyBuilder.class, () -> new BlockHierarchyBuilder(plugins.get()));
    single(Engine.class, () -> new Engine(plugins.get(), hierarchies.get(), workers.get()));
  }

  private <T> void single(Class<T> type, Provider<T> provider) {
    bind(type).toProvider(provider).in(Scopes.SINGLETON);
  }
}
