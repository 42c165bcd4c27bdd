package dev.riesz.cli.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Other people's programs that read our files. A test that needs a missing one is skipped. */
public final class Tools {
  private Tools() {}

  /** What a Python script prints, with {@code mesh} read from the file by meshio. */
  public static String meshio(Path file, String script) throws IOException, InterruptedException {
    // One process both finds meshio and uses it, since importing it takes most of the time.
    String program =
        """
        import sys
        try:
            import meshio, numpy as np
        except ImportError:
            sys.exit(77)
        mesh = meshio.read(sys.argv[1])
        """
            + script;
    for (Path python :
        Stream.concat(Stream.of(Path.of("/usr/bin/python3")), onPath("python3"))
            .filter(Files::isExecutable)
            .toList()) {
      Invocation run =
          Invocation.of(
              new ProcessBuilder(python.toString(), "-X", "utf8", "-c", program, file.toString()),
              file.getParent());
      if (run.exitCode() != 77) {
        return run.exits(0).out().strip();
      }
    }
    return org.junit.jupiter.api.Assumptions.abort("meshio is not installed");
  }

  /** The document as headless Chromium holds it after loading the page. */
  public static String chromium(Path page) throws IOException, InterruptedException {
    Optional<Path> browser = onPath("chromium").findFirst();
    assumeTrue(browser.isPresent(), "chromium is not installed");
    List<String> command =
        new ArrayList<>(
            List.of(
                browser.orElseThrow().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(page.getParent(), "profile"),
                "--dump-dom"));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox");
    }
    command.add(page.toUri().toString());
    return Invocation.of(new ProcessBuilder(command), page.getParent()).exits(0).out();
  }

  /** Copies into a folder the Gmsh mesh of a ring between the radii 1 and 2. */
  public static Path annulus(Path folder) throws IOException {
    try (InputStream in = Tools.class.getResourceAsStream("/meshes/labelled-annulus.msh")) {
      return Files.write(folder.resolve("annulus.msh"), in.readAllBytes());
    }
  }

  private static Stream<Path> onPath(String program) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable);
  }
}
