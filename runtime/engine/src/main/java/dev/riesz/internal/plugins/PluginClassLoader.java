package dev.riesz.internal.plugins;

import dev.riesz.api.Plugin;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Loads one plugin's jars. It shares the JDK, the API and EJML with the runtime, and no more. */
final class PluginClassLoader extends URLClassLoader {
  static final String API_PREFIX = "dev.riesz.api.";
  private static final String EJML_PREFIX = "org.ejml.";

  static {
    registerAsParallelCapable();
  }

  PluginClassLoader(PluginSource source) {
    super(
        source.jars().stream().map(PluginClassLoader::url).toArray(URL[]::new),
        getPlatformClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (name.startsWith(API_PREFIX)) {
      return Class.forName(name, false, Plugin.class.getClassLoader());
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> type = findLoadedClass(name);
      if (type == null) {
        type = shared(name);
      }
      return type != null ? type : findClass(name);
    }
  }

  private @Nullable Class<?> shared(String name) {
    try {
      if (name.startsWith(EJML_PREFIX)) {
        return Class.forName(name, false, Plugin.class.getClassLoader());
      }
      // The platform loader also reaches a host's own modules, which are not to be shared.
      Class<?> type = getParent().loadClass(name);
      String module = String.valueOf(type.getModule().getName());
      boolean jdk = module.startsWith("java.") || module.startsWith("jdk.");
      return jdk || type.getClassLoader() == null ? type : null;
    } catch (ClassNotFoundException e) {
      // This includes the parts of EJML that the runtime lacks and a plugin may bring.
      return null;
    }
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
