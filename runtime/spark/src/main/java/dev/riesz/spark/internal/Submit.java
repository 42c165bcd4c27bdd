package dev.riesz.spark.internal;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The main class for {@code spark-submit}. It takes the arguments of the {@code riesz} command. The
 * runtime is in the same jar, or in the folder that the launcher names.
 */
public final class Submit {
  private static final String LIBRARIES = "riesz.lib";
  private static final String LAUNCH = "dev.riesz.cli.internal.launch.Launch";
  private static final String COMMAND = "dev.riesz.cli.internal.Main";

  private Submit() {}

  /** Runs the command with Riesz's libraries in place of the versions that Spark brings. */
  public static void main(String[] arguments) throws Throwable {
    System.setProperty(SparkCluster.SUBMITTED, "true");
    // The loader stays open, since shutdown hooks may still need classes from it.
    ClassLoader loader = new OwnClassesFirst(jars());
    String[] launch =
        Stream.concat(Stream.of(COMMAND), Arrays.stream(arguments)).toArray(String[]::new);
    try {
      loader.loadClass(LAUNCH).getMethod("main", String[].class).invoke(null, (Object) launch);
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    }
  }

  private static URL[] jars() throws IOException {
    List<URL> jars = new ArrayList<>();
    jars.add(Submit.class.getProtectionDomain().getCodeSource().getLocation());
    String libraries = System.getProperty(LIBRARIES);
    if (libraries != null) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(libraries), "*.jar")) {
        for (Path file : files) {
          jars.add(file.toUri().toURL());
        }
      }
    }
    return jars.toArray(URL[]::new);
  }

  private static final class OwnClassesFirst extends URLClassLoader {
    OwnClassesFirst(URL[] jars) {
      super(jars, Submit.class.getClassLoader());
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
