package dev.riesz.spark.internal;

import dev.riesz.internal.study.Cluster;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Objects;

/** The main class for {@code spark-submit}. It takes the arguments of the {@code riesz} command. */
public final class Submit {
  private static final String COMMAND = "dev.riesz.cli.internal.Main";

  private Submit() {}

  /** Runs the command with this jar's libraries in place of the versions that Spark brings. */
  public static void main(String[] arguments) throws Throwable {
    System.setProperty(Cluster.SUBMITTED, "true");
    URL jar = Submit.class.getProtectionDomain().getCodeSource().getLocation();
    try (OwnClassesFirst loader = new OwnClassesFirst(jar)) {
      loader.loadClass(COMMAND).getMethod("main", String[].class).invoke(null, (Object) arguments);
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    }
  }

  private static final class OwnClassesFirst extends URLClassLoader {
    OwnClassesFirst(URL jar) {
      super(new URL[] {jar}, Submit.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      synchronized (getClassLoadingLock(name)) {
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
          return loaded;
        }
        return findResource(name.replace('.', '/') + ".class") != null
            ? findClass(name)
            : super.loadClass(name, resolve);
      }
    }
  }
}
