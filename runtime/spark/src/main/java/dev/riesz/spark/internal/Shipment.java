package dev.riesz.spark.internal;

import dev.riesz.internal.study.Cluster;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.apache.spark.SparkContext;

/**
 * All that an executor needs, in one archive that Spark sends to it once: the runtime's jars, the
 * plugin folders, the model, and what to record. Nothing has to be installed on the cluster.
 */
final class Shipment implements AutoCloseable {
  static final String PLUGINS = "plugins";
  static final String MODEL = "model.riesz";
  static final String INSTRUCTIONS = "instructions";

  private final Path folder;

  private Shipment(Path folder) {
    this.folder = folder;
  }

  static Shipment pack(Cluster.Address address, Cluster.Job job) throws IOException {
    Shipment shipment = new Shipment(Files.createTempDirectory("riesz-study-"));
    Stream.of(shipment.folder, shipment.archive(), shipment.taskJar())
        .forEach(path -> path.toFile().deleteOnExit());
    try (ZipOutputStream zip = open(shipment.archive())) {
      List<Path> runtime = runtimeClassPath();
      for (int i = 0; i < runtime.size(); i++) {
        add(zip, SolveTask.RUNTIME + "/" + i, runtime.get(i), Integer.MAX_VALUE, file -> true);
      }
      // A plugin is a jar in a folder, or in one of its subfolders.
      int count = 0;
      for (Path plugins : distinct(address.pluginFolders())) {
        String name =
            PLUGINS
                + "/"
                + count++
                + (Files.isDirectory(plugins) ? "" : "/" + plugins.getFileName());
        add(zip, name, plugins, 2, file -> file.toString().matches("(?is).*\\.(jar|zip)"));
      }
      add(zip, MODEL, job.modelFile(), 0, file -> true);
      add(zip, INSTRUCTIONS, job.instructions());
    }
    String task = SolveTask.class.getName().replace('.', '/') + ".class";
    try (ZipOutputStream zip = open(shipment.taskJar());
        InputStream code =
            Objects.requireNonNull(SolveTask.class.getResourceAsStream("/" + task))) {
      add(zip, task, code.readAllBytes());
    }
    return shipment;
  }

  /** Its name differs from study to study, since executors keep what they unpack by name. */
  Path archive() {
    return folder.resolve(folder.getFileName() + ".zip");
  }

  /** Holds {@link SolveTask}, the one class of ours that Spark's own class loader needs. */
  Path taskJar() {
    return folder.resolve("riesz-task.jar");
  }

  @Override
  public void close() {
    deleteFolder(folder);
  }

  /** Deletes what it can; a leftover must not fail a study. */
  static void deleteFolder(Path folder) {
    FileUtils.deleteQuietly(folder.toFile());
  }

  /** The jars that {@link Submit} opened, or else the class path without what is Spark's. */
  private static List<Path> runtimeClassPath() throws IOException {
    if (Shipment.class.getClassLoader() instanceof URLClassLoader submitted) {
      List<Path> jars = new ArrayList<>();
      for (URL jar : submitted.getURLs()) {
        jars.add(path(jar));
      }
      return jars;
    }
    Path sparkJars =
        path(SparkContext.class.getProtectionDomain().getCodeSource().getLocation()).getParent();
    List<Path> entries = new ArrayList<>();
    boolean pastSpark = false;
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(entry);
      if (entry.isEmpty() || !Files.exists(path)) {
        continue;
      }
      boolean sparks = Objects.equals(path.toRealPath().getParent(), sparkJars);
      pastSpark |= sparks;
      // The folders after Spark's jars hold its configuration, which stays on this machine.
      if (!sparks && !(pastSpark && Files.isDirectory(path))) {
        entries.add(path);
      }
    }
    return entries;
  }

  private static Path path(URL location) throws IOException {
    try {
      return Path.of(location.toURI()).toRealPath();
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  /** A folder that came twice would make each of its plugins clash with itself. */
  private static Set<Path> distinct(List<Path> folders) throws IOException {
    Set<Path> real = new LinkedHashSet<>();
    for (Path folder : folders) {
      real.add(folder.toRealPath());
    }
    return real;
  }

  private static ZipOutputStream open(Path file) throws IOException {
    ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    zip.setLevel(Deflater.NO_COMPRESSION);
    return zip;
  }

  private static void add(
      ZipOutputStream zip, String name, Path source, int depth, Predicate<Path> wanted)
      throws IOException {
    if (Files.isRegularFile(source) && Files.isReadable(source) && wanted.test(source)) {
      zip.putNextEntry(new ZipEntry(name));
      Files.copy(source, zip);
    } else if (depth > 0 && Files.isDirectory(source) && Files.isReadable(source)) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(source)) {
        for (Path child : children) {
          add(zip, name + "/" + child.getFileName(), child, depth - 1, wanted);
        }
      }
    }
  }

  private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(content);
  }
}
