package dev.riesz.internal;

import com.google.inject.AbstractModule;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.Scopes;
import com.google.inject.util.Modules;
import dev.riesz.api.BadInputException;
import dev.riesz.api.RieszException;
import dev.riesz.internal.hierarchical.HierarchyBuilder;
import dev.riesz.internal.plugins.PluginCatalog;
import dev.riesz.internal.plugins.PluginModule;
import dev.riesz.internal.work.WorkModule;
import dev.riesz.internal.work.Workers;
import java.util.List;

/**
 * Wires the engine from the plugins and the threads that other modules bind. Our modules bind
 * providers, because for constructors Guice generates classes through sun.misc.Unsafe, about which
 * newer JVMs print a warning in the host's terminal.
 */
public final class EngineModule extends AbstractModule {
  private EngineModule() {}

  /** Starts an engine. A host's modules add to the runtime's bindings, or replace them. */
  public static Engine start(PluginModule plugins, WorkModule work, List<Module> hosts) {
    List<Module> own = List.of(plugins, work, new HierarchyModule(), new EngineModule());
    try {
      return Guice.createInjector(
              hosts.isEmpty() ? own : List.of(Modules.override(own).with(hosts)))
          .getInstance(Engine.class);
    } catch (CreationException | ProvisionException e) {
      plugins.release();
      throw e.getCause() instanceof RieszException cause
          ? cause
          : new BadInputException("A Guice module cannot be used. " + e.getMessage(), e);
    }
  }

  @Override
  protected void configure() {
    Provider<PluginCatalog> plugins = getProvider(PluginCatalog.class);
    Provider<Workers> workers = getProvider(Workers.class);
    Provider<HierarchyBuilder> hierarchies = getProvider(HierarchyBuilder.class);
    Provider<Engine> engine = () -> new Engine(plugins.get(), hierarchies.get(), workers.get());
    bind(Engine.class).toProvider(engine).in(Scopes.SINGLETON);
  }
}
