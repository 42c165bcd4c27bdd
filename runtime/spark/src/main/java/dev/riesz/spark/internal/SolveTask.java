package dev.riesz.spark.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.function.Function;

/**
 * Solves one batch on an executor. The first task there unpacks the shipment and opens the runtime
 * in a class loader of its own, where Spark's versions of Guava, protobuf and ANTLR cannot reach
 * it. So this class may name no other class of Riesz.
 */
final class SolveTask implements Function<byte[], byte[]> {
  static final String RUNTIME = "runtime";

  private static final long serialVersionUID = 1;
  private static final Map<String, UnaryOperator<byte[]>> SOLVERS = new HashMap<>();

  private final String archive;

  SolveTask(String archive) {
    this.archive = archive;
  }

  @Override
  public byte[] call(byte[] batch) throws IOException, ReflectiveOperationException {
    return solver(archive).apply(batch);
  }

  private static synchronized UnaryOperator<byte[]> solver(String archive)
      throws IOException, ReflectiveOperationException {
    UnaryOperator<byte[]> solver = SOLVERS.get(archive);
    if (solver == null) {
      solver = open(unpack(Path.of(SparkFiles.get(archive))));
      SOLVERS.put(archive, solver);
    }
    return solver;
  }

  private static Path unpack(Path archive) throws IOException {
    Path folder =
        Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "riesz")
            .toAbsolutePath()
            .normalize();
    try (ZipInputStream zip =
        new ZipInputStream(new BufferedInputStream(Files.newInputStream(archive)))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = folder.resolve(entry.getName()).normalize();
        if (!file.startsWith(folder)) {
          throw new IOException("The shipment has an entry outside its folder: " + entry.getName());
        }
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
    return folder;
  }

  @SuppressWarnings("unchecked") // The class is known only by name here.
  private static UnaryOperator<byte[]> open(Path folder)
      throws IOException, ReflectiveOperationException {
    List<URL> classPath = new ArrayList<>();
    for (int i = 0; Files.exists(folder.resolve(RUNTIME + "/" + i)); i++) {
      classPath.add(folder.resolve(RUNTIME + "/" + i).toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    try {
      return (UnaryOperator<byte[]>)
          loader
              .loadClass(SolveTask.class.getPackageName() + ".ExecutorSolver")
              .getConstructor(Path.class)
              .newInstance(folder);
    } catch (InvocationTargetException e) {
      // The driver may be unable to read an exception from the other class loader.
      IOException failure =
          new IOException("An executor could not open the model: " + e.getCause());
      failure.setStackTrace(Objects.requireNonNullElse(e.getCause(), e).getStackTrace());
      throw failure;
    }
  }
}
