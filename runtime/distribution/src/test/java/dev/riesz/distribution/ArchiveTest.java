package dev.riesz.distribution;

import static dev.riesz.distribution.Unpacked.FOLDER;
import static dev.riesz.distribution.Unpacked.HOME;
import static dev.riesz.distribution.Unpacked.riesz;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchiveTest {
  @Test
  void theMainJobRunsThroughALinkInOneGigabyte() throws IOException {
    Path link = Files.createSymbolicLink(FOLDER.resolve("link"), Unpacked.RIESZ);
    Shell shell = Shell.in(FOLDER).with("JAVA_TOOL_OPTIONS", "-Xmx1g");

    String summary =
        shell.run(link, "solve", "eriksson-johnson", "-p", "epsilon=1e-6", "-o", "é u.png").clean();

    assertThat(summary).contains("eriksson-johnson");
    assertThat(javax.imageio.ImageIO.read(FOLDER.resolve("é u.png").toFile()).getWidth())
        .isGreaterThan(300);
  }

  @Test
  void theReadmeNamesOnlyCommandsAndPagesThatTheArchiveHas() throws IOException {
    String readme = Files.readString(HOME.resolve("README.md"));
    assertThat(
            Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(readme)
                .results()
                .flatMap(block -> block.group(1).lines()))
        .isNotEmpty()
        .allMatch(command -> command.startsWith("bin/riesz "));
    assertThat(Pattern.compile("(?<=]\\()[^)#]+|examples/\\S+\\.toml").matcher(readme).results())
        .isNotEmpty()
        .allSatisfy(path -> assertThat(HOME.resolve(path.group())).exists());
  }

  @Test
  void theVectorApiIsOnAndSilent() {
    Shell shell = Shell.in(FOLDER).with("JAVA_OPTS", "-Xlog:module+load:file=modules.log");

    riesz(shell, "solve advection-1d -p epsilon=1").clean();

    assertThat(FOLDER.resolve("modules.log")).content().contains("jdk.incubator.vector");
  }

  @Test
  void pluginsComeFromTheArchivesFolderAndTheVariable() throws IOException {
    Path dropped =
        Files.copy(
            Projects.plugins("08-solver").resolve("tfqmr.jar"),
            HOME.resolve("plugins/dropped.jar"));
    try {
      Shell shell = Shell.in(FOLDER).with("RIESZ_PLUGINS", Projects.plugins("demo"));
      assertThat(riesz(shell, "list").clean()).contains("tfqmr", "dropped.jar", "demo.jar");
    } finally {
      Files.delete(dropped);
    }
  }

  @Test
  void everyJarOfOursNamesItsModuleAndSparkStaysOut() throws IOException {
    try (Stream<Path> lib = Files.list(HOME.resolve("lib"))) {
      Path[] ours =
          lib.filter(jar -> jar.getFileName().toString().startsWith("riesz-")).toArray(Path[]::new);
      assertThat(ModuleFinder.of(ours).findAll())
          .extracting(module -> module.descriptor().name())
          .hasSameSizeAs(ours)
          .contains("dev.riesz.api", "dev.riesz.engine")
          .allMatch(name -> name.startsWith("dev.riesz."));
    }
    assertThat(HOME.resolve("lib")).isDirectoryNotContaining("glob:**/*spark*.jar");
    assertThat(HOME.resolve("bin/riesz.cmd")).content().contains("\r\n");
  }
}
