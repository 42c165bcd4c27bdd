package dev.riesz.internal.plugins;

import dev.riesz.PluginKind;
import dev.riesz.api.Plugin;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Predicate;

/**
 * What {@link ServiceLoader} finds through one class loader.
 *
 * @param plugins those that can be used
 * @param faults why the others cannot, each with its remedy
 * @param passedOver whether any provider was not wanted
 */
record Providers(List<Found> plugins, Set<String> faults, boolean passedOver) {
  record Found(PluginKind kind, Plugin plugin) {}

  static Providers load(ClassLoader loader, Predicate<Class<?>> wanted) {
    List<Found> plugins = new ArrayList<>();
    Set<String> faults = new LinkedHashSet<>();
    boolean passedOver = false;
    for (PluginKind kind : PluginKind.values()) {
      for (ServiceLoader.Provider<? extends Plugin> provider : list(kind.type(), loader, faults)) {
        if (!wanted.test(provider.type())) {
          passedOver = true;
          continue;
        }
        try {
          if (loader instanceof PluginClassLoader) {
            ClassReferences.resolve(provider.type());
          }
          Plugin plugin = provider.get();
          Faults.inDeclarations(plugin)
              .ifPresentOrElse(faults::add, () -> plugins.add(new Found(kind, plugin)));
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
          faults.add(Faults.explain(provider.type().getName(), e));
        }
      }
    }
    return new Providers(plugins, faults, passedOver);
  }

  private static <T> List<ServiceLoader.Provider<T>> list(
      Class<T> type, ClassLoader loader, Set<String> faults) {
    List<ServiceLoader.Provider<T>> providers = new ArrayList<>();
    Spliterator<ServiceLoader.Provider<T>> rest =
        ServiceLoader.load(type, loader).stream().spliterator();
    String lastFailure = "";
    while (true) {
      try {
        if (!rest.tryAdvance(providers::add)) {
          return providers;
        }
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        faults.add(Faults.explain("a plugin class", e));
        // ServiceLoader steps over a bad entry, but does not promise to.
        if (e instanceof ServiceConfigurationError && e.toString().equals(lastFailure)) {
          return providers;
        }
        lastFailure = e.toString();
      }
    }
  }
}
