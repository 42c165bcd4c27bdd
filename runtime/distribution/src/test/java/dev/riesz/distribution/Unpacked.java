package dev.riesz.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The archive, unpacked once, outside the checkout, under a name with a space and an accent. */
final class Unpacked {
  static final Path FOLDER = newFolder();
  static final Path HOME = unpack();
  static final Path RIESZ = HOME.resolve("bin/riesz");

  private Unpacked() {}

  /** Runs the archive's launcher on a line of arguments without quotes. */
  static Shell.Result riesz(Shell shell, String arguments) {
    return shell.run(Stream.concat(Stream.of(RIESZ), Stream.of(arguments.split(" "))).toArray());
  }

  static Shell.Result riesz(String arguments) {
    return riesz(Shell.in(FOLDER), arguments);
  }

  private static Path newFolder() {
    try {
      Path folder = Files.createTempDirectory("riesz café ");
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> Shell.in(folder.getParent()).run("rm", "-rf", folder)));
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path unpack() {
    Path archive = Path.of(System.getProperty("riesz.archive"));
    assertThat(Shell.in(FOLDER).run("tar", "xzf", archive).exit()).isZero();
    return FOLDER.resolve(archive.getFileName().toString().replace(".tar.gz", ""));
  }
}
