package dev.riesz.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.api.problem.ProblemFamily;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/**
 * Riesz as an archive lays it out, beside a Spark installation and a folder with a problem's jar.
 */
final class Installation {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private final Path folder;
  private final String runtime;

  Installation(Path folder) throws IOException {
    this.folder = folder;
    runtime = Files.readString(Path.of("target/runtime-class-path")).strip();
    for (String name :
        List.of(
            "spark",
            "spark-home/jars",
            "plugins",
            "classes",
            "watched/builds",
            "watched/trapped")) {
      Files.createDirectories(folder.resolve(name));
    }
    for (String name : List.of("with-spark", "spark-jars.xml")) {
      Files.copy(
          Path.of(name), folder.resolve("spark").resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
    }
    jar(folder.resolve("spark/riesz-spark-0.jar"), Path.of("target/classes"));
    Files.createFile(folder.resolve("spark-home/RELEASE"));
    for (String entry :
        Files.readString(Path.of("target/spark-class-path"))
            .strip()
            .split(File.pathSeparator, -1)) {
      install(Path.of(entry));
    }
    // Maven counts the libraries that Spark shares with the runtime as the runtime's.
    for (String entry : runtime.split(File.pathSeparator, -1)) {
      if (entry.matches(".*/(guava|failureaccess|commons-|jakarta|gson|slf4j)[^/]*\\.jar")) {
        install(Path.of(entry));
      }
    }
    buildPlugin();
  }

  private void install(Path jar) throws IOException {
    Files.copy(jar, folder.resolve("spark-home/jars").resolve(jar.getFileName()));
  }

  private void buildPlugin() throws IOException {
    Path source = folder.resolve("Watched.java");
    try (InputStream text = Installation.class.getResourceAsStream("Watched.java.txt")) {
      Files.copy(text, source);
    }
    Path classes = folder.resolve("classes");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    runtime,
                    "-d",
                    classes.toString(),
                    source.toString()))
        .isZero();
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve(ProblemFamily.class.getName()),
        "Watched\n");
    jar(folder.resolve("plugins/watched.jar"), classes);
  }

  private static void jar(Path jar, Path classes) {
    assertThat(
            java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."))
        .isZero();
  }

  /** Starts the command as the launcher does. All that it prints goes to {@code NAME.log}. */
  Process riesz(String name, String arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            arguments.contains("--master")
                ? List.of(folder.resolve("spark/with-spark").toString())
                : List.of());
    command.add(JAVA);
    if (Runtime.version().feature() >= 23) {
      // As the launcher does.
      command.addAll(
          List.of("--sun-misc-unsafe-memory-access=allow", "--enable-native-access=ALL-UNNAMED"));
    }
    command.addAll(
        List.of(
            "-Dguice_bytecode_gen_option=DISABLED",
            "-Djava.io.tmpdir=" + folder,
            "-XX:TieredStopAtLevel=1",
            "-Dspark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
            "-cp",
            runtime,
            "dev.riesz.cli.internal.Main"));
    command.addAll(List.of(arguments.split(" ")));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("SPARK_HOME", folder.resolve("spark-home").toString());
    builder.environment().put("WATCHED_FOLDER", folder.resolve("watched").toString());
    return builder
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve(name + ".log").toFile())
        .start();
  }
}
